import { fieldContract } from '../../testing/field-contract.js';
import { deep, elementContract, expect, expectErrors, fixture, press, record, settle } from '../../testing/index.js';

elementContract({
  tags: ['g-text-area'],
  load: () => import('./index.js'),
  markup: `<g-text-area label="Notes" value="a" counter></g-text-area>`,
  async works({ $ }) {
    const field = $('g-text-area');
    field.focus();
    await press('End', 'Enter', 'b');
    expect(field.value).to.equal('a\nb');
    await press('Backspace', 'Backspace');
  },
});

fieldContract({
  tag: 'g-text-area',
  twinTag: 'textarea',
  twin: '',
  initial: 'value="Ada"',
  twinInitial: 'Ada',
  edit: () => press('End', 'a', 'b'),
  fill: (input) => (input.value = 'ab'),
  edited: 'ab',
  differs: { 'on Enter': 'Enter breaks the line, in the twin too.' },
});

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-text-area label="X" ${attributes}></g-text-area><button>Next</button>`);
  $('g-text-area').focus();
  return [$('g-text-area'), deep('#control', $('g-text-area'))];
}

const overflows = (area) => area.scrollHeight > area.clientHeight;

describe('g-text-area', () => {
  it('grows and shrinks between its rows', async () => {
    const [field, area] = await mount('rows="2" max-rows="4"');
    const seen = [];
    const note = () => seen.push([Math.round((area.clientHeight - 10) / 20), overflows(area)]);
    for (let line = 2; line <= 5; line++) {
      await press('Enter');
      note();
    }
    field.value = '';
    await settle();
    note();
    expect(seen).to.deep.equal([
      [2, false],
      [3, false],
      [4, false],
      [4, true],
      [2, false],
    ]);
  });

  it('fits wrapped text at any width', async () => {
    const [field, area] = await mount(`rows="1" value="${'some words '.repeat(40)}${'x'.repeat(90)}"`);
    for (const width of [600, 150, 333]) {
      field.style.width = `${width}px`;
      await settle();
      expect([overflows(area), area.offsetWidth], `${width}px`).to.deep.equal([false, width - 2]);
    }
  });

  it('takes any line break as HTML does, and Enter submits nothing', async () => {
    const { $ } = await fixture('<form><g-text-area label="X"></g-text-area><button>Go</button></form>');
    const clicks = record($('button'), 'click');
    $('button').addEventListener('click', (event) => event.preventDefault());
    $('g-text-area').focus();
    await press('Enter');
    $('g-text-area').value = 'a\r\nb\rc';
    expect([$('g-text-area').value, clicks.length]).to.deep.equal(['a\nb\nc', 0]);
  });

  it('reports rows that cannot be', async () => {
    await mount('max-rows="0"');
    await expectErrors('whole numbers above 0');
  });
});
