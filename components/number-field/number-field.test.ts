import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  devtools,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  hover,
  isChromium,
  mouseDown,
  mouseUp,
  press,
  record,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-number-field'],
  load: () => import('./index.js'),
  markup: `<g-number-field label="Salary" min="0"></g-number-field>`,
  prepare: ({ $ }) => ($('g-number-field').modelValue = 1000),
  async works({ $ }) {
    $('g-number-field').focus();
    await press('ArrowUp');
    expect(deep('input', $('g-number-field')).value).to.equal('1,001');
    await press('ArrowDown');
  },
});

fieldContract({
  tag: 'g-number-field',
  twin: 'type="number" step="any"',
  initial: 'value="1234.5"',
  edit: () => press('End', '4', '2'),
  fill: (input) => (input.value = '42'),
  edited: 42,
});

async function mount(attributes) {
  const { $ } = await fixture(`<g-number-field label="Amount" ${attributes}></g-number-field><button>Next</button>`);
  $('g-number-field').focus();
  return [$('g-number-field'), deep('input', $('g-number-field'))];
}

describe('g-number-field', () => {
  it('reads and tidies text in its language, and follows a change of that', async () => {
    const [field, input] = await mount('lang="de-DE"');
    await type('-1234,5');
    await press('Tab');
    expect([field.value, field.modelValue, input.value]).to.deep.equal(['-1234.5', -1234.5, '-1.234,5']);
    field.lang = 'en-US';
    await settle();
    expect([field.modelValue, input.value]).to.deep.equal([-1234.5, '-1,234.5']);
  });

  it('takes `value` as HTML writes numbers, in any language', async () => {
    const [field, input] = await mount('lang="de-DE" value="1.234"');
    expect([field.modelValue, input.value]).to.deep.equal([1.234, '1,234']);
    field.value = 5000;
    expect(input.value).to.equal('5.000');
  });

  it('keeps text that is no number, with a message, even if a framework echoes each edit', async () => {
    const [field, input] = await mount('');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    await type('1,23');
    await press('Tab');
    expect([input.value, field.value, field.modelValue, field.validity.badInput]).to.deep.equal([
      '1,23',
      '',
      null,
      true,
    ]);
    expect(textOf(field)).to.include('1,234.5');
    field.value = '';
    expect(input.value).to.equal('');
  });

  it('checks its limits', async () => {
    for (const [attributes, flag, message] of [
      ['min="1000" value="5"', 'rangeUnderflow', 'Amount must be at least 1,000.'],
      ['min="1" max="3" value="5"', 'rangeOverflow', 'Amount must be between 1 and 3.'],
      ['step="0.1" min="0" value="0.25"', 'stepMismatch', 'The nearest valid values are 0.2 and 0.3.'],
      ['step="0.1" value="0.3"', 'valid', ''],
      ['transform="integer" value="1.5"', 'badInput', 'Enter a whole number, such as 1,234.'],
      ['value="12345678901234567891" parse-message="Too long"', 'badInput', 'Too long'],
    ]) {
      const [field] = await mount(attributes);
      expect([field.validity[flag], field.validationMessage], attributes).to.deep.equal([true, message]);
    }
  });

  it('steps with the arrow keys, within its limits', async () => {
    const [field] = await mount('step="0.1" min="0" max="0.45" value="0.15"');
    const changes = record(field, 'change');
    const values = [];
    field.addEventListener('input', () => values.push(field.modelValue));
    await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown');
    expect([values, changes.length]).to.deep.equal([[0.2, 0.3, 0.4, 0.3], 4]);
  });

  it('is no spin button while it is empty, and keeps its role while the user types', async () => {
    const [field, input] = await mount('min="1"');
    const exposed = () => [input.role, input.ariaValueNow, input.ariaValueMin];
    await type('5');
    expect(exposed()).to.deep.equal([null, null, null]);
    field.blur();
    await until(() => input.role);
    expect(exposed()).to.deep.equal(['spinbutton', '5', '1']);
    field.value = '';
    await until(() => !input.role);
  });

  it('has step buttons of 24 px when it is compact', async () => {
    const [field] = await mount('step-buttons data-g-density="compact"');
    const { offsetWidth, offsetHeight } = deep('[part=increase]', field);
    expect([offsetWidth, offsetHeight]).to.deep.equal([24, 24]);
  });

  it('leaves a composition alone, and folds full-width digits afterwards', async function () {
    // Only Chromium's driver can compose.
    if (!isChromium) this.skip();
    const [field, input] = await mount('');
    // As a framework does, which binds the value both ways.
    field.addEventListener('input', () => Object.assign(field, { value: field.value, modelValue: field.modelValue }));
    for (const text of ['５', '５０', '五十', '５０']) {
      await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      expect(input.value).to.equal(text);
    }
    await devtools('Input.insertText', { text: '５０' });
    await press('Tab');
    expect([input.value, field.modelValue]).to.deep.equal(['50', 50]);
  });

  it('reports a limit that is no number', async () => {
    await mount('min="1,5"');
    await expectErrors('must be numbers');
  });

  it('takes ten steps with the Page keys, and never drifts', async () => {
    const [field] = await mount('step="0.07" max="2" value="0.07"');
    const values = [];
    field.addEventListener('input', () => values.push(field.value));
    await press('PageUp', 'PageUp', 'PageUp', 'PageUp', 'PageDown', 'ArrowDown');
    expect(values).to.deep.equal(['0.77', '1.47', '1.96', '1.26', '1.19']);
  });

  it('steps neither past what a number holds exactly, nor over bad text or a composition', async () => {
    const [field, input] = await mount('value="9007199254740991"');
    await press('ArrowUp');
    input.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowDown', keyCode: 229, bubbles: true, composed: true }),
    );
    expect(field.value).to.equal('9007199254740991');
    field.value = '12abc';
    await press('ArrowUp');
    expect(input.value).to.equal('12abc');
  });

  it('steps once for a click, and up to its limit while a button is held', async () => {
    const [field] = await mount('step-buttons value="1" max="5"');
    await click(deep('[part=decrease]', field));
    expect([field.value, focusedElement().id]).to.deep.equal(['0', 'control']);
    await hover(deep('[part=increase]', field));
    await mouseDown();
    await until(() => deep('[part=increase]', field).disabled).finally(mouseUp);
    expect(field.value).to.equal('5');
  });

  it('reads and writes amounts', async () => {
    const [field, input] = await mount('currency="USD"');
    await type('($1,212.5)');
    await press('Tab');
    expect([field.value, input.value]).to.deep.equal(['-1212.5', '-$1,212.50']);
    Object.assign(field, { currency: 'EUR', lang: 'de' });
    await settle();
    expect([field.value, input.value]).to.deep.equal(['-1212.5', '-1.212,50\u00a0€']);
    await mount('currency="euro"');
    await expectErrors('Bad currency "euro"');
  });

  it('steps a share by a hundredth, and words its limits as shares', async () => {
    const [field, input] = await mount('transform="percent" value="0.06" max="0.5"');
    await press('ArrowUp');
    expect([field.value, input.value]).to.deep.equal(['0.07', '7%']);
    field.value = 0.6;
    expect(field.validationMessage).to.equal('Amount must be at most 50%.');
  });

  it('keeps the sign that its locale wrote through an edit', async () => {
    const [field] = await mount('lang="sv" value="-125"');
    await press('End', 'Backspace', 'Tab');
    expect(field.modelValue).to.equal(-12);
  });
});
