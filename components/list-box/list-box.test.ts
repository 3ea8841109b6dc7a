import { fieldContract } from '../../testing/field-contract.js';
import { click, deep, elementContract, expect, fixture, press, settle } from '../../testing/index.js';
import { activeLabel, FRUIT, NATIVE_FRUIT, optionNamed, optionsOf } from '../../testing/options.js';

elementContract({
  tags: ['g-list-box'],
  load: () => import('./index.js'),
  markup: `<g-list-box label="Fruit">${FRUIT}</g-list-box>`,
  async works({ $ }) {
    await click(await optionNamed($('g-list-box'), 'Banana'));
    await press('ArrowDown');
    expect($('g-list-box').modelValue).to.equal('c');
  },
});

fieldContract({
  tag: 'g-list-box',
  content: FRUIT,
  twinTag: 'select',
  twin: 'size="6"',
  twinContent: NATIVE_FRUIT,
  initial: 'value="a"',
  twinInitial: NATIVE_FRUIT.replace('"a"', '"a" selected'),
  edit: () => press('End'),
  edited: 'c',
  differs: {
    'on Enter': 'Engines disagree on Enter in a native list.',
    'native label': 'A click lands on different options.',
  },
});

describe('g-list-box', () => {
  const mount = async (attributes, content = FRUIT) =>
    (await fixture(`<form><g-list-box name="x" label="Fruit" ${attributes}>${content}</g-list-box></form>`)).$(
      'g-list-box',
    );

  it('with multiple, toggles by click and Space, in the order of the options, and submits each', async () => {
    const list = await mount('multiple');
    await click(await optionNamed(list, 'Cherry'));
    await press('Home', 'Space');
    expect([list.modelValue, new FormData(list.form).getAll('x')]).to.deep.equal([
      ['a', 'c'],
      ['a', 'c'],
    ]);
    await click(await optionNamed(list, 'Cherry'));
    expect(list.modelValue).to.deep.equal(['a']);
  });

  it('takes ranges and select-all, but never a disabled option, and keeps a value that it has no option for', async () => {
    const list = await mount('multiple');
    list.modelValue = ['gone'];
    await click(await optionNamed(list, 'Banana'));
    await click(await optionNamed(list, 'Cherry'), { holding: 'Shift' });
    expect(list.modelValue).to.deep.equal(['b', 'c', 'gone']);
    await press('Control+a');
    expect(list.modelValue).to.deep.equal(['a', 'b', 'c', 'gone']);
    await press('Control+a', 'Shift+ArrowUp');
    expect(list.modelValue).to.deep.equal(['b', 'c', 'gone']);
  });

  it('starts with its selected options, and restores several', async () => {
    const list = await mount('multiple', FRUIT.replace(/"[ab]"/g, '$& selected'));
    const state = new FormData(list.form);
    list.modelValue = [];
    list.formStateRestoreCallback(state);
    expect(list.modelValue).to.deep.equal(['a', 'b']);
  });

  it('shows size rows of 50,000, and finds one by its first letters', async () => {
    const list = await mount('size="4"', '');
    list.options = [...Array.from({ length: 49_999 }, (_, index) => `Item ${index}`), 'Zebra'];
    await settle();
    await press('Tab', 'z');
    expect([list.value, activeLabel(list), deep('#control', list).clientHeight]).to.deep.equal(['Zebra', 'Zebra', 128]);
    expect(optionsOf(list).length).to.be.below(12);
  });
});
