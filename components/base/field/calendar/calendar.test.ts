import { expectAccessible } from '../../../../testing/accessibility.js';
import {
  click,
  deep,
  deepAll,
  devtools,
  expect,
  fixture,
  focusedElement,
  isChromium,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../../../testing/index.js';
import { afterTest } from '../../../../testing/page.js';
import '../../../date-field/index.js';

async function mount(attributes = '') {
  const { $ } = await fixture(`<g-date-field label="X" ${attributes}></g-date-field><button>Next</button>`);
  $('g-date-field').focus();
  return [$('g-date-field'), deep('#control', $('g-date-field'))];
}

async function open(field) {
  field.showPicker();
  await until(() => focusedElement()?.localName === 'td');
}

const cell = (field, text) => deepAll('td:not([part~=cell-outside])', field).find((each) => textOf(each) === text);
const part = (field, name) => deep(`[part=${name}]`, field);
const cursor = () => focusedElement().ariaLabel.replace(/^\w+day, /, '');

describe('the calendar', () => {
  it('moves with the keys of a date picker dialog', async () => {
    const [field, input] = await mount('value="2024-01-31"');
    await press('Alt+ArrowDown');
    await until(() => focusedElement().localName === 'td');
    for (const [key, day] of [
      ['PageDown', 'February 29, 2024'],
      ['Shift+PageUp', 'February 28, 2023'],
      ['ArrowRight', 'March 1, 2023'],
      ['Home', 'February 26, 2023'],
      ['End', 'March 4, 2023'],
      ['ArrowDown', 'March 11, 2023'],
      ['ArrowLeft', 'March 10, 2023'],
      ['ArrowUp', 'March 3, 2023'],
    ]) {
      await press(key);
      expect(cursor(), key).to.equal(day);
    }
    const events = record(field, 'input', 'change');
    await press('Space');
    expect([input.value, events.length, focusedElement().id]).to.deep.equal(['03/03/2023', 2, 'control']);
  });

  it('keeps the focus inside, and gives it back on Escape, which leaves a dialog open', async () => {
    const { $ } = await fixture('<dialog><g-date-field label="X" value="2024-03-04"></g-date-field></dialog>');
    $('dialog').showModal();
    await click(part($('dialog'), 'toggle'));
    await until(() => focusedElement().localName === 'td');
    await expectAccessible($('dialog'));
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      await press(key);
      stops.push(focusedElement().part.value);
    }
    expect(stops).to.deep.equal(['today-button', 'month-button', 'today-button', 'toggle']);
    expect([$('dialog').open, $('g-date-field').matches(':state(open)')]).to.deep.equal([true, false]);
  });

  it('picks one Polish day after another', async () => {
    const [field, input] = await mount('lang="pl" value="2024-04-01"');
    for (const day of ['12', '13']) {
      await open(field);
      await click(cell(field, day));
      expect([field.value, input.value]).to.deep.equal([`2024-04-${day}`, `${day}.04.2024`]);
    }
  });

  it('starts the week as the locale does, and mirrors its keys', async () => {
    const [field] = await mount('value="2024-03-04" dir="rtl"');
    await open(field);
    await press('ArrowLeft');
    expect(cursor()).to.equal('March 5, 2024');
    for (const [lang, first] of [
      ['en-US', 'Sunday'],
      ['de', 'Montag'],
      ['ar-EG', 'السبت'],
    ]) {
      field.lang = lang;
      await settle();
      expect(deep('th', field).abbr).to.equal(first);
    }
  });

  it('picks days of any year, in any zone', async () => {
    // Only Chromium's driver can change the zone. The other engines pick the same days in the system's.
    const zone = (timezoneId) => isChromium && devtools('Emulation.setTimezoneOverride', { timezoneId });
    afterTest(() => zone(''));
    for (const [timezoneId, from, key, to, shown] of [
      ['America/Los_Angeles', '2000-01-01', 'ArrowRight', '2000-01-02', 'January 2, 2000'],
      ['Europe/Amsterdam', '1937-07-01', 'ArrowLeft', '1937-06-30', 'June 30, 1937'],
      ['UTC', '1582-10-15', 'ArrowLeft', '1582-10-14', 'October 14, 1582'],
      ['UTC', '0021-03-04', 'PageDown', '0021-04-04', 'April 4, 21'],
      ['UTC', '0001-01-02', 'PageUp', '0001-01-01', 'January 1, 1'],
      ['UTC', '9999-12-30', 'ArrowDown', '9999-12-31', 'December 31, 9999'],
    ]) {
      await zone(timezoneId);
      const [field] = await mount(`value="${from}"`);
      await open(field);
      await press(key);
      expect(cursor()).to.equal(shown);
      await press('Enter');
      expect(field.value).to.equal(to);
    }
  });

  it('stays within its limits', async () => {
    const [field] = await mount('min="2024-03-04" max="2024-03-20"');
    await open(field);
    expect(cursor()).to.equal('March 20, 2024');
    await press('PageUp');
    expect(cursor()).to.equal('March 4, 2024');
    await click(cell(field, '3'));
    expect([field.value, part(field, 'next').ariaDisabled, part(field, 'today-button').disabled]).to.deep.equal([
      '',
      'true',
      true,
    ]);
    await click(cell(field, '4'));
    expect(field.value).to.equal('2024-03-04');
  });

  it('offers only the days that are on a step', async () => {
    const [field] = await mount('value="2024-03-04" step="7"');
    await open(field);
    await press('ArrowRight', 'Enter');
    expect([field.open, cell(field, '12').ariaDisabled]).to.deep.equal([true, 'true']);
    await click(cell(field, '11'));
    expect(field.value).to.equal('2024-03-11');
  });

  it('jumps to a year and a month, without an event until a day is picked', async () => {
    const [field] = await mount('value="2024-03-04"');
    const events = record(field, 'input', 'change');
    await open(field);
    await click(part(field, 'year-button'));
    await click(part(field, 'previous'));
    await click(cell(field, '2001'));
    await click(part(field, 'month-button'));
    await press('ArrowDown', 'Enter');
    expect([cursor(), events.length]).to.deep.equal(['June 4, 2001', 0]);
  });

  it('picks today, inside a label too', async () => {
    const { $ } = await fixture('<label>Day <g-date-field></g-date-field></label>');
    await open($('g-date-field'));
    await click(part($('label'), 'today-button'));
    expect($('g-date-field').value).to.equal(new Date().toLocaleDateString('sv'));
  });

  it('closes on a press outside, and when the field can no longer be edited', async () => {
    const [field] = await mount();
    await open(field);
    await click([700, 500]);
    expect(field.matches(':state(open)')).to.equal(false);
    await open(field);
    field.readOnly = true;
    await settle();
    expect(deep(':popover-open', field)).to.equal(undefined);
  });
});

describe('the calendar in a window of 320 × 256', () => {
  (isChromium ? it : it.skip)('keeps the focused day in sight', async () => {
    await devtools('Emulation.setDeviceMetricsOverride', {
      width: 320,
      height: 256,
      deviceScaleFactor: 1,
      mobile: false,
    });
    afterTest(() => devtools('Emulation.clearDeviceMetricsOverride'));
    const [field] = await mount('value="2024-03-31"');
    const isInSight = () => {
      const { x, top, bottom, width } = focusedElement().getBoundingClientRect();
      return [top + 2, bottom - 2].every(
        (y) => field.shadowRoot.elementFromPoint(x + width / 2, y) === focusedElement(),
      );
    };
    await press('ArrowDown');
    await until(() => focusedElement().localName === 'td' && isInSight());
    expect(deep('.popup', field).scrollTop).to.be.above(0);
    await press('ArrowRight');
    expect([textOf(focusedElement()), isInSight()]).to.deep.equal(['1', true]);
    await press('ArrowLeft');
    expect([textOf(focusedElement()), isInSight()]).to.deep.equal(['31', true]);
  });
});

describe('the calendar of a required field', () => {
  it('opens with no error, which waits until the user has left the field', async () => {
    const [field] = await mount('required');
    await press('ArrowDown');
    await until(() => focusedElement().localName === 'td');
    await settle();
    expect(textOf(deep('#messages', field))).to.equal('');
    await click([700, 500]);
    await until(() => textOf(deep('#messages', field)) === 'X is required.');
  });
});
