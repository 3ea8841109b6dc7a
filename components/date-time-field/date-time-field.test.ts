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

  it('refuses a day alone, and what is past a limit', async () => {
    for (const [attributes, flag] of [
      ['value="2024-03-04T14:30:00Z"', 'valid'],
      ['value="2024-03-04"', 'badInput'],
      ['max="2024-03-04" value="2024-03-04T23:59"', 'valid'],
      ['max="2024-03-04T12:00" value="2024-03-04T12:01"', 'rangeOverflow'],
    ]) {
      const [field] = await mount(attributes);
      expect(field.validity[flag], attributes).to.equal(true);
    }
  });
});

describe('g-date-time-field with instants', () => {
  before(() => import('../form/index.js'));

  /** New York's clocks went forward on 10 March 2024, and back on 3 November. */
  async function inNewYork(test, attributes = '') {
    if (!isChromium) test.skip();
    await devtools('Emulation.setTimezoneOverride', { timezoneId: 'America/New_York' });
    afterTest(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
    const { $ } = await fixture(
      `<g-form><g-date-time-field name="at" label="At" ${attributes}></g-date-time-field></g-form>`,
    );
    const field = $('g-date-time-field');
    async function enter(text) {
      field.focus();
      field.select();
      await type(text);
      field.blur();
      return field.modelValue;
    }
    return { form: $('g-form'), field, enter, text: () => deep('input', field).value.replace(/\s/g, ' ') };
  }

  it("shows each spelling in the user's zone, and keeps it", async function () {
    const { form, field, text } = await inNewYork(this);
    for (const at of [
      '2024-03-04T15:00:00Z',
      '2024-03-04T15:00:00.000+0000',
      '2024-03-04T20:30:00.123456+05:30',
      '2024-03-04 15:00:00+00',
    ]) {
      form.value = { at };
      expect([text(), field.value, form.state.dirty]).to.deep.equal(['03/04/2024 10:00 AM', at, false]);
    }
    for (const at of [new Date('2024-03-04T15:00Z'), Date.parse('2024-03-04T15:00Z')]) {
      form.value = { at };
      expect([text(), field.value]).to.deep.equal(['03/04/2024 10:00 AM', '2024-03-04T15:00:00Z']);
    }
  });

  it('gives an instant back until a plain value, or none, is loaded', async function () {
    const { form, field, enter } = await inNewYork(this);
    form.value = { at: '2024-03-04T15:00:00+01:00' };
    expect(await enter('7/4/2024 9:00')).to.equal('2024-07-04T13:00:00Z');
    form.reset();
    expect(field.value).to.equal('2024-03-04T15:00:00+01:00');
    for (const at of ['2024-03-04T15:00', null]) {
      form.value = { at };
      expect(await enter('7/4/2024 9:00')).to.equal('2024-07-04T09:00');
    }
    field.value = '2024-03-04T15:00:00Z';
    expect(await enter('7/4/2024 9:00')).to.equal('2024-07-04T13:00:00Z');
    form.reset();
    expect(await enter('7/4/2024 9:00')).to.equal('2024-07-04T09:00');
  });

  it('with instant, refuses a time that the clocks skip, and takes the first of two', async function () {
    const { field, enter } = await inNewYork(this, 'instant');
    expect(await enter('3/10/2024 2:30')).to.equal(null);
    expect(field.validationMessage).to.include('clocks go forward');
    expect(await enter('3/10/2024 3:00')).to.equal('2024-03-10T07:00:00Z');
    expect(await enter('11/3/2024 1:30')).to.equal('2024-11-03T05:30:00Z');
  });

  it('stays in the second of two hours', async function () {
    const { field, enter } = await inNewYork(this, 'value="2024-11-03T06:30:00Z"');
    expect(field.value).to.equal('2024-11-03T06:30:00Z');
    expect(await enter('11/3/2024 1:45')).to.equal('2024-11-03T06:45:00Z');
  });

  it("keeps its limits and its calendar on the user's clock", async function () {
    const { field, enter } = await inNewYork(
      this,
      'value="2024-03-05T03:00:00Z" min="2024-03-03T23:00" max="2024-03-06T02:00:00Z"',
    );
    await open(field);
    expect(deep('[part~=cell-selected]', field).textContent.trim()).to.equal('4');
    await press('ArrowRight', 'ArrowRight', 'Enter');
    expect([field.value, field.validity.valid]).to.deep.equal(['2024-03-06T02:00:00Z', true]);
    await enter('3/5/2024 21:01');
    expect(field.validationMessage).to.match(/03\/05\/2024 9:00\sPM or earlier/);
    await enter('3/3/2024 22:59');
    expect(field.validity.rangeUnderflow).to.equal(true);
  });
});
