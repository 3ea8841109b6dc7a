import { afterTest } from '../../testing/page.js';
import { fieldContract } from '../../testing/field-contract.js';
import {
  deep,
  devtools,
  elementContract,
  expect,
  fixture,
  focusedElement,
  isChromium,
  press,
  type,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-date-time-field'],
  load: () => import('./index.js'),
  markup: `<g-date-time-field label="Start" value="2024-03-04T14:30"></g-date-time-field>`,
  async works({ $ }) {
    const field = $('g-date-time-field');
    await open(field);
    await press('ArrowRight', 'Enter');
    expect(field.value).to.equal('2024-03-05T14:30');
    field.value = '2024-03-04T14:30';
  },
});

fieldContract({
  tag: 'g-date-time-field',
  twin: 'type="datetime-local"',
  initial: 'value="2020-01-02T09:15"',
  async edit() {
    // Engines differ in how the segments of the twin are typed.
    if (focusedElement().type !== 'text') return void (focusedElement().value = '2024-03-04T14:30');
    focusedElement().select();
    await type('3/4/24 2:30pm');
  },
  fill: (input) => (input.value = '2024-03-04T14:30'),
  edited: '2024-03-04T14:30',
  differs: { 'fires input and change': 'The twin commits each of its segments, and this one its whole text.' },
});

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-date-time-field label="X" ${attributes}></g-date-time-field><button>Next</button>`);
  $('g-date-time-field').focus();
  return [$('g-date-time-field'), deep('#control', $('g-date-time-field'))];
}

async function open(field) {
  field.showPicker();
  await until(() => focusedElement()?.localName === 'td');
}

describe('g-date-time-field', () => {
  it('starts a picked day at its earliest time, which typing replaces', async () => {
    const [field] = await mount('min="2124-03-04T09:30"');
    await open(field);
    await press('Enter');
    expect(field.value).to.equal('2124-03-04T09:30');
    await type('4pm');
    expect(field.value).to.equal('2124-03-04T16:00');
  });

  it('holds a time that the system zone skips', async function () {
    // Only Chromium's driver can change the zone.
    if (!isChromium) this.skip();
    await devtools('Emulation.setTimezoneOverride', { timezoneId: 'America/New_York' });
    afterTest(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
    const [field, input] = await mount('lang="en-GB" value="2024-03-09T02:00"');
    await open(field);
    await press('ArrowRight', 'Enter');
    expect([field.value, input.value]).to.deep.equal(['2024-03-10T02:00', '10/03/2024 02:00']);
    input.select();
    await type('10/3/2024 2:30');
    await press('Tab');
    expect([field.value, input.value]).to.deep.equal(['2024-03-10T02:30', '10/03/2024 02:30']);
  });

  it('refuses an instant, a day alone, and what is past a limit', async () => {
    for (const [attributes, flag] of [
      ['value="2024-03-04T14:30:00Z"', 'badInput'],
      ['value="2024-03-04"', 'badInput'],
      ['max="2024-03-04" value="2024-03-04T23:59"', 'valid'],
      ['max="2024-03-04T12:00" value="2024-03-04T12:01"', 'rangeOverflow'],
    ]) {
      const [field] = await mount(attributes);
      expect(field.validity[flag], attributes).to.equal(true);
    }
  });
});
