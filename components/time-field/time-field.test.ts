import { fieldContract } from '../../testing/field-contract.js';
import {
  deep,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  isWebKit,
  press,
  settle,
  type,
} from '../../testing/index.js';

elementContract({
  tags: ['g-time-field'],
  load: () => import('./index.js'),
  markup: `<g-time-field label="Start" value="14:30"></g-time-field>`,
  async works({ $ }) {
    const field = $('g-time-field');
    field.focus();
    await press('ArrowUp');
    expect(field.value).to.equal('14:31');
    await press('ArrowDown');
  },
});

fieldContract({
  tag: 'g-time-field',
  twin: 'type="time"',
  initial: 'value="09:15"',
  async edit() {
    // WebKit's native field has 24 hours, and stays in a segment once it is full.
    if (focusedElement().type !== 'text') return press(...(isWebKit ? [...'14', 'ArrowRight', ...'30'] : '0230P'));
    focusedElement().select();
    await type('2:30PM');
  },
  fill: (input) => (input.value = '14:30'),
  edited: '14:30',
  differs: { 'fires input and change': 'The twin commits each of its segments, and this one its whole text.' },
});

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-time-field label="X" ${attributes}></g-time-field><button>Next</button>`);
  $('g-time-field').focus();
  return [$('g-time-field'), deep('#control', $('g-time-field'))];
}

describe('g-time-field', () => {
  it('reads either clock, and follows a change of language', async () => {
    const [field, input] = await mount('lang="de"');
    await type('2:30 pm');
    await press('Tab');
    expect([field.value, input.value]).to.deep.equal(['14:30', '14:30']);
    field.lang = 'en-US';
    await settle();
    expect(input.value).to.match(/^2:30\sPM$/);
  });

  it('checks its limits, through midnight too', async () => {
    for (const [attributes, flag, message] of [
      ['min="09:00" value="08:59"', 'rangeUnderflow', 'X must be 09:00 or later.'],
      ['max="17:00" value="17:00:01"', 'rangeOverflow', 'X must be 17:00 or earlier.'],
      ['min="22:00" max="06:00" value="01:00"', 'valid', ''],
      ['min="22:00" max="06:00" value="12:00"', 'rangeUnderflow', 'X must be between 22:00 and 06:00.'],
      ['step="900" min="00:00" value="10:20"', 'stepMismatch', 'The nearest valid values are 10:15 and 10:30.'],
      ['value="25:00"', 'badInput', 'Enter a time, such as 14:30.'],
    ]) {
      const [field] = await mount(`lang="en-GB" ${attributes}`);
      expect([field.validity[flag], field.validationMessage], attributes).to.deep.equal([true, message]);
    }
  });

  it('steps within its limits', async () => {
    const [field] = await mount('min="23:30" max="01:10" step="1800"');
    const values = [];
    field.addEventListener('change', () => values.push(field.value));
    await press('ArrowUp', 'ArrowUp', 'PageUp', 'ArrowUp', 'PageDown');
    expect(values).to.deep.equal(['23:30', '00:00', '01:00', '23:30']);
  });

  it('reports a limit that is no ISO time', async () => {
    await mount('min="2pm"');
    await expectErrors('must be written as in 14:30');
  });
});
