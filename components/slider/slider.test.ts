import { fieldContract } from '../../testing/field-contract.js';
import { click, deep, deepAll, elementContract, expect, fixture, press, settle, textOf } from '../../testing/index.js';
import '../form/index.js';

elementContract({
  tags: ['g-slider'],
  load: () => import('./index.js'),
  markup: `<g-slider label="Volume" unit="%" step="5" ticks="25"></g-slider>`,
  async works({ $ }) {
    await click(deep('input', $('g-slider')));
    await press('Home', 'ArrowRight');
    expect([$('g-slider').modelValue, textOf($('g-slider')), deepAll('.tick', $('g-slider')).length]).to.deep.equal([
      5,
      'Volume 5%',
      5,
    ]);
  },
});

fieldContract({
  tag: 'g-slider',
  twin: 'type="range"',
  initial: 'value="20"',
  edit: () => press('End'),
  fill: (input) => (input.value = '100'),
  edited: 100,
  differs: {
    'presses the default button': 'Engines disagree on Enter in a native slider.',
    required: 'A slider is never empty.',
    'leaves validation': 'It needs an empty field.',
    'native label': 'A click lands on different values.',
  },
});

describe('g-slider', () => {
  it('snaps a value to its scale as a native slider does', async () => {
    for (const attributes of [
      '',
      'value="250"',
      'value="x" max="5"',
      'min="1" max="10" step="4" value="10"',
      'min="0" max="1" step="0.1" value="0.31"',
      'min="9" max="3"',
    ]) {
      const { $ } = await fixture(`<input type="range" ${attributes}><g-slider ${attributes}></g-slider>`);
      expect([$('g-slider').value, deep('input', $('g-slider')).value], attributes).to.deep.equal([
        $('input').value,
        $('input').value,
      ]);
    }
  });

  it('keeps a record’s value that is off its scale, objects to it, and shows it once the scale has grown', async () => {
    const { $ } = await fixture(`<g-form lang="de"><g-slider name="load" label="Last"></g-slider></g-form>`);
    $('g-form').value = { load: 1500 };
    expect([await $('g-form').validate(), $('g-form').value]).to.deep.equal([false, { load: 1500 }]);
    $('g-slider').max = 2000;
    await settle();
    expect(deep('input', $('g-slider'))).to.include({ value: '1500', ariaValueText: '1.500' });
  });
});
