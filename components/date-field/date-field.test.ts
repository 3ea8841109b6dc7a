import { fieldContract } from '../../testing/field-contract.js';
import {
  deep,
  devtools,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  isChromium,
  isWebKit,
  press,
  record,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-date-field'],
  load: () => import('./index.js'),
  markup: `<g-date-field label="Start" value="2024-03-04"></g-date-field>`,
  async works({ $ }) {
    const field = $('g-date-field');
    await open(field);
    await press('ArrowRight', 'Enter');
    expect(field.value).to.equal('2024-03-05');
    field.value = '2024-03-04';
  },
});

fieldContract({
  tag: 'g-date-field',
  twin: 'type="date"',
  initial: 'value="2020-01-02"',
  async edit() {
    // WebKit's native field stays in a segment once it is full.
    const next = isWebKit ? ['ArrowRight'] : [];
    if (focusedElement().type !== 'text') return press(...'03', ...next, ...'04', ...next, ...'2024');
    focusedElement().select();
    await type('3/4/2024');
  },
  fill: (input) => (input.value = '2024-03-04'),
  edited: '2024-03-04',
  differs: { 'fires input and change': 'The twin commits each of its segments, and this one its whole text.' },
});

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-date-field label="X" ${attributes}></g-date-field><button>Next</button>`);
  $('g-date-field').focus();
  return [$('g-date-field'), deep('#control', $('g-date-field'))];
}

async function open(field) {
  field.showPicker();
  await until(() => focusedElement()?.localName === 'td');
}

describe('g-date-field', () => {
  it('tidies what was typed, and fires change once', async () => {
    const [field, input] = await mount();
    const changes = record(field, 'change');
    await type('4 march 2024');
    await press('Tab');
    expect([field.value, input.value, changes.length]).to.deep.equal(['2024-03-04', '03/04/2024', 1]);
  });

  it('keeps its day when the language or the style changes', async () => {
    const [field, input] = await mount();
    await type('3/4/2024');
    field.lang = 'en-GB';
    await settle();
    expect([field.value, input.value, input.placeholder]).to.deep.equal(['2024-03-04', '04/03/2024', 'dd/mm/yyyy']);
    field.dateStyle = 'long';
    await settle();
    expect([field.value, input.value]).to.deep.equal(['2024-03-04', '4 March 2024']);
  });

  it('keeps text that is no date, with a message that shows the order', async () => {
    const [field, input] = await mount();
    field.addEventListener('input', () => (field.value = `${field.value}`));
    await type('13/4/2024');
    await press('Tab');
    expect([input.value, field.value, field.validity.badInput]).to.deep.equal(['13/4/2024', '', true]);
    expect(textOf(field)).to.include('12/31/2024');
  });

  it('leaves a composition and its keys alone', async function () {
    // Only Chromium's driver can compose.
    if (!isChromium) this.skip();
    const [field, input] = await mount('lang="ja"');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    const text = '２０２４年３月４日';
    await devtools('Input.imeSetComposition', { text, selectionStart: 9, selectionEnd: 9 });
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ArrowDown', windowsVirtualKeyCode: 229 });
    expect([input.value, field.matches(':state(open)')]).to.deep.equal([text, false]);
    await devtools('Input.insertText', { text });
    await press('Tab');
    expect([field.value, input.value]).to.deep.equal(['2024-03-04', '2024/03/04']);
  });

  it('checks its limits, and reports one that is no ISO date', async () => {
    const [field] = await mount('min="2024-03-04" max="today" value="2024-03-03"');
    expect([field.validity.rangeUnderflow, field.validationMessage]).to.deep.equal([
      true,
      'X must be 03/04/2024 or later.',
    ]);
    field.value = '2999-01-01';
    expect(field.validity.rangeOverflow).to.equal(true);
    await mount('min="2024-02-30"');
    await expectErrors('must be written as in 2024-03-04');
  });
});
