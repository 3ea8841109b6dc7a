import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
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

const CONTRACT = {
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
};

fieldContract(CONTRACT);
fieldContract({ ...CONTRACT, attributes: 'appearance="segmented"' });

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

describe('a segmented g-radio-group', () => {
  const STATES = `<g-radio value="">All</g-radio><g-radio value="open" icon="clock">Open</g-radio>
    <g-radio value="paid">Paid</g-radio><g-radio value="late">Overdue</g-radio><g-radio value="void">Cancelled</g-radio>`;
  const GROUP = `<g-radio-group appearance="segmented" name="state" aria-label="State">${STATES}</g-radio-group>`;
  const chosenOf = (group) => deepAll('label:has(:checked)', group).map(textOf).join();

  it('is one row as high as a field, named by its aria-label, and follows clicks and arrows', async () => {
    const page = await fixture(GROUP);
    const group = page.$('g-radio-group');
    expect([group.offsetHeight, deep('#control', group).ariaLabel]).to.deep.equal([32, 'State']);
    const widths = () => deepAll('[part=choice]', group).map(({ offsetWidth }) => offsetWidth);
    const before = widths();
    await click(deep('[part=icon]', group));
    expect(group.value).to.equal('open');
    await press('ArrowRight');
    expect([group.value, chosenOf(group), widths()]).to.deep.equal(['paid', 'Paid', before]);
    await expectAccessible(page);
  });

  it('shows the option with an empty value while it has no value, also after the focus has left', async () => {
    const { $ } = await fixture(`<form>${GROUP}<button>Next</button></form>`);
    const group = $('g-radio-group');
    expect(chosenOf(group)).to.equal('All');
    await press('Tab', 'ArrowRight', 'ArrowLeft', 'Tab');
    expect([chosenOf(group), group.modelValue, [...new FormData($('form'))]]).to.deep.equal([
      'All',
      null,
      [['state', '']],
    ]);
  });

  it('keeps every segment in view where there is no room for one row', async () => {
    const { $ } = await fixture(`<div style="width: 200px">${GROUP}</div>`);
    const edges = deepAll('[part=choice]', $('div')).map((choice) => choice.getBoundingClientRect().right);
    expect(Math.max(...edges)).to.be.at.most($('div').getBoundingClientRect().right);
  });
});
