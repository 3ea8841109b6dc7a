import { fieldContract } from '../../testing/field-contract.js';
import { deep, elementContract, expect, fixture, press, record, type } from '../../testing/index.js';

async function enter(field, text) {
  deep('#control', field).select();
  field.focus();
  await type(text);
}

elementContract({
  tags: ['g-color-field'],
  load: () => import('./index.js'),
  markup: `<g-color-field label="Accent" value="#112233"></g-color-field><button>Next</button>`,
  async works({ $ }) {
    await enter($('g-color-field'), 'F80');
    await press('Tab');
    expect([
      deep('#control', $('g-color-field')).value,
      getComputedStyle(deep('.swatch', $('g-color-field'))).backgroundColor,
    ]).to.deep.equal(['#ff8800', 'rgb(255, 136, 0)']);
  },
});

fieldContract({
  tag: 'g-color-field',
  // A native colour input cannot be empty or typed in.
  twin: '',
  initial: 'value="#112233"',
  async edit() {
    await press('Control+a');
    await type('#abcdef');
  },
  fill: (input) => (input.value = '#abcdef'),
  edited: '#abcdef',
  differs: { 'fires input': 'Half a colour has no value.' },
});

describe('g-color-field', () => {
  it('reads colours as people write them, and objects to the rest', async () => {
    const field = (await fixture(`<g-color-field label="Color"></g-color-field>`)).$('g-color-field');
    const read = (text) => Object.assign(field, { value: text }).modelValue;
    expect([' #AbC ', '００８０８０', 'Teal', 'rgb(0, 128, 128)', 'hsl(0 100% 50%)'].map(read)).to.deep.equal([
      '#aabbcc',
      '#008080',
      '#008080',
      '#008080',
      '#ff0000',
    ]);
    for (const text of ['#12', 'blurple', '#11223380', 'transparent', 'currentColor']) {
      expect([read(text), field.validity.badInput, deep('#control', field).value], text).to.deep.equal([
        null,
        true,
        text,
      ]);
    }
  });

  it('takes what the chooser gives, with one event of each kind', async () => {
    const field = (await fixture(`<g-color-field label="Color"></g-color-field>`)).$('g-color-field');
    const events = record(field, 'input', 'change');
    // No driver reaches the system's chooser.
    const chooser = Object.assign(deep('[type=color]', field), { value: '#010203' });
    chooser.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    chooser.dispatchEvent(new Event('change', { bubbles: true }));
    expect([field.value, ...events.map((event) => event.type)]).to.deep.equal(['#010203', 'input', 'change']);
  });
});
