import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  fixture,
  focusedElement,
  parse,
  press,
  record,
  settle,
  textOf,
} from '../../testing/index.js';

const SIZES = `<g-radio value="s">Small</g-radio><g-radio value="m" disabled>Medium</g-radio><g-radio value="l" label="Large"></g-radio>`;

elementContract({
  tags: ['g-radio-group', 'g-radio'],
  load: () => import('./index.js'),
  markup: `<g-radio-group label="Size">${SIZES}</g-radio-group>`,
  async works({ $ }) {
    await click($('g-radio'));
    await press('ArrowDown');
    expect([$('g-radio-group').value, textOf($('g-radio-group'))]).to.deep.equal(['l', 'Size Small Medium Large']);
  },
});

fieldContract({
  tag: 'g-radio-group',
  content: `<g-radio value="a">A</g-radio>`,
  control: 'input',
  twin: 'type="radio" value="a"',
  initial: 'value="a"',
  twinInitial: 'checked',
  edit: () => press('Space'),
  edited: 'a',
  // A native radio button has its value whether or not it is chosen.
  readValue: (field) => (field.checked === false ? '' : field.value),
  differs: {
    'resets to its attribute': 'One button cannot be unchosen.',
    'native label': 'A label chooses one button, not a group.',
  },
});

describe('g-radio-group', () => {
  it('is one tab stop, fires one change for each choice, and resets to its checked radio', async () => {
    const { $ } = await fixture(
      `<form><g-radio-group name="size" label="Size">${SIZES.replace('"l"', '"l" checked')}</g-radio-group><button>Go</button></form>`,
    );
    const changes = record($('form'), 'input', 'change');
    await press('Tab', 'ArrowUp', 'Tab');
    expect([[...new FormData($('form'))], changes.length, focusedElement()]).to.deep.equal([
      [['size', 's']],
      2,
      $('button'),
    ]);
    $('form').reset();
    await settle();
    expect(deepAll('input', $('g-radio-group')).map(({ checked }) => checked)).to.deep.equal([false, false, true]);
  });

  it('matches its value to radios that come later, and takes options of any type', async () => {
    const group = (await fixture(`<g-radio-group label="Size" value="l"></g-radio-group>`)).$('g-radio-group');
    group.append(parse(SIZES));
    await settle();
    expect(textOf(deep(':checked', group).closest('label'))).to.equal('Large');
    group.options = [
      { value: true, label: 'Yes' },
      { value: false, label: 'No' },
    ];
    await settle();
    await click(deepAll('input', group)[1]);
    expect([group.modelValue, group.value]).to.deep.equal([false, 'false']);
  });

  it('is focused by a native label, without a choice', async () => {
    const { $ } = await fixture(`<label for="g">Size</label><g-radio-group id="g">${SIZES}</g-radio-group>`);
    await click($('label'));
    expect([focusedElement().type, $('#g').modelValue, deep('#control', $('#g')).ariaLabel]).to.deep.equal([
      'radio',
      null,
      'Size',
    ]);
  });
});
