import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  hover,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { dateRange, intervalOf } from '../../core/text/date-range.js';
import { readPeriod } from '../../core/text/periods.js';
import { today } from '../../forms/validators/order.js';
import '../form/index.js';
import '../table/index.js';
import '../toolbar/index.js';

const MARCH = '2024-03-04/2024-03-09';

elementContract({
  tags: ['g-date-range-field'],
  load: () => import('./index.js'),
  markup: `<g-date-range-field label="Stay" value="${MARCH}" presets clearable></g-date-range-field>`,
  async works({ $ }) {
    const field = $('g-date-range-field');
    await open(field);
    await press('Enter', 'ArrowDown', 'Enter');
    expect(field.value).to.equal('2024-03-04/2024-03-11');
    field.value = MARCH;
  },
});

fieldContract({
  tag: 'g-date-range-field',
  twin: 'type="text"',
  initial: 'value="2020-01-02/2020-01-03"',
  async edit() {
    focusedElement().select();
    await type(MARCH);
  },
  fill: (input) => (input.value = MARCH),
  edited: dateRange('2024-03-04', '2024-03-09'),
  differs: {
    'fires input and change': 'The twin has a value at each key, and this one only once its text is a range.',
  },
});

async function mount(attributes = '', content = '') {
  const page = await fixture(
    `<g-date-range-field label="X" ${attributes}>${content}</g-date-range-field><button>Next</button>`,
  );
  const field = page.$('g-date-range-field');
  field.focus();
  return { page, field, input: deep('#control', field), changes: record(field, 'change') };
}

async function open(field) {
  field.show();
  await until(() => focusedElement()?.localName === 'td');
}

const dayIn = (field, day) => deep(`td[aria-label$="March ${day}, 2024"]`, field);
const textsOf = (field, part) => deepAll(`[part~=${part}]`, field).map(textOf);
const named = (name) => intervalOf(readPeriod(name, today(), 'en'));

describe('g-date-range-field', () => {
  it('tidies what was typed, and fires change once', async () => {
    const { field, input, changes } = await mount();
    await type('mar 4-9, 2024');
    await press('Tab');
    expect([field.modelValue, input.value, changes.length]).to.eql([
      { start: '2024-03-04', end: '2024-03-09' },
      '03/04/2024 – 03/09/2024',
      1,
    ]);
  });

  it('keeps text that is no range, with a message, while a framework echoes each edit', async () => {
    const { field, input } = await mount();
    field.addEventListener('input', () => (field.modelValue = field.modelValue && { ...field.modelValue }));
    await type('3/9/2024 - 3/4/2024');
    await press('Tab');
    expect([input.value, field.value, field.validity.badInput]).to.eql(['3/9/2024 - 3/4/2024', '', true]);
    expect(textOf(field)).to.include('The end is before the start');
  });

  it('keeps its days when the language changes', async () => {
    const { field, input } = await mount(`value="${MARCH}"`);
    field.lang = 'en-GB';
    await settle();
    expect([field.value, input.value, input.placeholder]).to.eql([
      MARCH,
      '04/03/2024 – 09/03/2024',
      'dd/mm/yyyy – dd/mm/yyyy',
    ]);
  });

  it('takes an interval, an object or the name of a period as its value', async () => {
    const { field } = await mount('value="last-7-days"');
    expect(field.value).to.equal(named('last-7-days'));
    field.value = { start: '2024-03-04', end: '2024-03-09' };
    expect(field.value).to.equal(MARCH);
    field.value = null;
    expect(field.modelValue).to.equal(null);
  });

  it('holds both ends to its limits', async () => {
    const { field } = await mount(`min="2024-03-05" max="2024-03-08" value="${MARCH}"`);
    expect([field.validity.rangeUnderflow, field.validationMessage]).to.eql([true, 'X must be 03/05/2024 or later.']);
    field.value = '2024-03-05/2024-03-09';
    expect(field.validity.rangeOverflow).to.equal(true);
    field.value = '2024-03-05/2024-03-08';
    expect(field.validity.valid).to.equal(true);
  });

  it('leaves an end open only if it is `open-ended`', async () => {
    const { field } = await mount();
    await type('since 3/4/2024');
    expect(field.validity.badInput).to.equal(true);
    field.openEnded = true;
    expect([field.value, field.modelValue]).to.eql(['2024-03-04/..', { start: '2024-03-04', end: null }]);
  });

  it('is emptied by its button, and keeps its width in a toolbar', async () => {
    const { $ } = await fixture(
      `<g-toolbar label="Filters"><g-date-range-field aria-label="Placed" placeholder="Any date" value="2024-12-28/2024-12-30" clearable></g-date-range-field></g-toolbar>`,
    );
    const field = $('g-date-range-field');
    const input = deep('#control', field);
    const { offsetWidth } = field;
    expect([input.ariaLabel, input.scrollWidth <= input.clientWidth]).to.eql(['Placed', true]);
    await click(deep('[part=clear]', field));
    expect([field.modelValue, field.offsetWidth]).to.eql([null, offsetWidth]);
  });

  it('loads from a record, and is edited only while its days differ', async () => {
    const { $ } = await fixture('<g-form><g-date-range-field name="stay" label="Stay"></g-date-range-field></g-form>');
    const [form, field] = [$('g-form'), $('g-date-range-field')];
    form.value = { stay: { start: '2024-03-04', end: '2024-03-09' } };
    await settle();
    expect([field.value, form.state.dirty]).to.eql([MARCH, false]);
    field.focus();
    field.select();
    await type('3/4/24 - 3/10/24');
    expect([form.value.stay, form.state.dirty]).to.eql([{ start: '2024-03-04', end: '2024-03-10' }, true]);
    field.select();
    await type('3/4/24 - 3/9/24');
    expect(form.state.dirty).to.equal(false);
  });

  it('never gives a table half a range', async () => {
    const requests = stubFetch(() => Response.json([]));
    const { $ } = await fixture(`<g-date-range-field id="period" label="Placed" value="${MARCH}"></g-date-range-field>
      <g-table label="Orders" src="/orders?from={period.value.start?}&to={period.value.end?}"></g-table>`);
    const asked = async () => {
      await $('g-table').settled;
      return requests.splice(0).map(({ url }) => new URL(url).search);
    };
    expect(await asked()).to.eql(['?from=2024-03-04&to=2024-03-09']);
    $('#period').focus();
    $('#period').select();
    for (const keys of ['1/2/20', '24', ' - ', '1/3', '1/20', '2']) {
      await type(keys);
      expect(await asked(), keys).to.eql([]);
    }
    await type('4');
    expect(await asked()).to.eql(['?from=2024-01-02&to=2024-01-31']);
    await open($('#period'));
    await press('Enter');
    expect(await asked()).to.eql([]);
    await press('ArrowRight', 'Enter');
    expect(await asked()).to.eql(['?from=2024-01-02&to=2024-01-03']);
    $('#period').focus();
    await press('ControlOrMeta+a', 'Delete');
    expect(await asked()).to.eql(['']);
  });
});

describe('the calendar of a date range field', () => {
  it('shows the range that a click would give, and takes it at the second click', async () => {
    const { page, field, changes } = await mount(`value="${MARCH}" presets`);
    await open(field);
    expect(textsOf(field, 'cell-selected')).to.eql(['4', '5', '6', '7', '8', '9']);
    await click(dayIn(field, 12));
    await hover(dayIn(field, 14));
    expect([textsOf(field, 'cell-selected'), field.value]).to.eql([['12', '13', '14'], MARCH]);
    expect(textsOf(field, 'prompt')).to.eql(['From 03/12/2024. Choose the last day']);
    await expectAccessible(page);
    await click(dayIn(field, 14));
    expect([field.value, field.open, changes.length]).to.eql(['2024-03-12/2024-03-14', false, 1]);
  });

  it('starts again at an earlier day, and takes one day twice as a range', async () => {
    const { field } = await mount(`value="${MARCH}"`);
    await open(field);
    await press('Enter', 'ArrowLeft', 'Enter', 'Enter');
    expect(field.value).to.equal('2024-03-03/2024-03-03');
  });

  it('keeps the old range on Escape, and forgets the first day', async () => {
    const { field, input, changes } = await mount(`value="${MARCH}"`);
    await open(field);
    await press('ArrowDown', 'Enter', 'Escape');
    expect([field.value, changes.length, focusedElement() === input]).to.eql([MARCH, 0, true]);
    await open(field);
    expect(textsOf(field, 'prompt')).to.eql(['Choose the first day']);
  });

  it('leaves an end open', async () => {
    const { field } = await mount(`value="${MARCH}" open-ended`);
    await open(field);
    await press('Enter');
    await click(deep('[part=open-end]', field));
    expect(field.value).to.equal('../2024-03-04');
  });

  it('offers named presets and its own, by keys too, and marks the one that it holds', async () => {
    const { field } = await mount('presets="today last-30-days"', `<g-option value="${MARCH}">Fair</g-option>`);
    await open(field);
    expect(textsOf(field, 'preset')).to.eql(['Today', 'Last 30 days', 'Fair']);
    deep('[part=preset]', field).focus();
    await press('ArrowUp', 'Enter');
    expect([field.value, field.open]).to.eql([MARCH, false]);
    await open(field);
    expect(textOf(deep('[part=preset][aria-pressed=true]', field))).to.equal('Fair');
  });

  it('cuts a preset to its limits, and disables one that lies outside', async () => {
    const { field } = await mount('presets="tomorrow this-year" max="today"');
    await open(field);
    const [tomorrow, thisYear] = deepAll('[part=preset]', field);
    expect(tomorrow.disabled).to.equal(true);
    await click(thisYear);
    expect(field.value).to.equal(named('this-year/today'));
  });

  it('reports a preset that it does not know', async () => {
    const { field } = await mount('presets="last-mont"', '<g-option value="soon">Soon</g-option>');
    await open(field);
    await expectErrors('last-month', 'The option "soon" is no range');
  });
});
