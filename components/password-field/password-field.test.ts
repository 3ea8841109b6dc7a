import { fieldContract } from '../../testing/field-contract.js';
import { click, deep, elementContract, expect, fixture, press, settle, type } from '../../testing/index.js';

elementContract({
  tags: ['g-password-field'],
  load: () => import('./index.js'),
  markup: `<g-password-field label="Password" value="secret"></g-password-field>`,
  async works({ $ }) {
    const field = $('g-password-field');
    await click(deep('[part=reveal]', field));
    expect(deep('input', field).type).to.equal('text');
    await click(deep('[part=reveal]', field));
    expect(deep('input', field).type).to.equal('password');
  },
});

fieldContract({
  tag: 'g-password-field',
  twin: 'type="password"',
  initial: 'value="Ada"',
  edit: () => press('End', 'a', 'b'),
  fill: (input) => (input.value = 'ab'),
  edited: 'ab',
  differs: { restores: 'A secret is not stored.' },
});

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-password-field label="X" ${attributes}></g-password-field><button>Next</button>`);
  $('g-password-field').focus();
  return [$('g-password-field'), deep('#control', $('g-password-field'))];
}

describe('g-password-field', () => {
  it('has what password managers look for', async () => {
    const [field, input] = await mount('name="secret"');
    const seen = () => ['type', 'name', 'autocomplete'].map((name) => input.getAttribute(name));
    expect(seen()).to.deep.equal(['password', 'secret', 'current-password']);
    field.autocomplete = 'new-password';
    await settle();
    expect(seen()[2]).to.equal('new-password');
  });

  it('gives the browser nothing to restore', async () => {
    const [field] = await mount();
    const { setFormValue } = ElementInternals.prototype;
    const states = new Set();
    ElementInternals.prototype.setFormValue = (_value, state) => states.add(state);
    await type('ab').finally(() => (ElementInternals.prototype.setFormValue = setFormValue));
    expect([field.value, ...states]).to.deep.equal(['ab', null]);
  });

  it('keeps the caret as it reveals', async () => {
    const [field, input] = await mount();
    await press('a', 'c', 'ArrowLeft');
    await click(deep('[part=reveal]', field));
    await type('b');
    expect([field.value, input.spellcheck, field.matches(':state(revealed)')]).to.deep.equal(['abc', false, true]);
  });

  it('reveals by keyboard, and masks again on Enter and on leaving', async () => {
    const [, input] = await mount('value="a"');
    const types = [];
    for (const keys of [['Tab', 'Enter', 'Shift+Tab'], ['Enter'], ['Tab', 'Space'], ['Tab']]) {
      await press(...keys);
      types.push(input.type);
    }
    expect(types).to.deep.equal(['text', 'password', 'text', 'password']);
  });
});
