import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { Failure } from '../../core/failure.js';
import { translate } from '../../core/i18n/messages.js';
import { encode } from '../../testing/code-pages.js';
import { formatterOf, meaningOf } from '../table/cells.js';
import { readRows } from './read-rows.js';

const read = (bytes, options) => readRows({ chunks: [bytes], size: bytes.length, contentType: '', url: '' }, options);
const one = fc.constantFrom;

const LANGUAGES = [
  { locale: 'en-US', encoding: 'windows-1252', words: ['Rent', 'Café Nord', 'Acme, Inc.', 'the "best"', 'a;b'] },
  { locale: 'de', encoding: 'windows-1252', words: ['Miete', 'Bäckerei', 'Größe', 'Köln, Süd', 'zwei\nZeilen'] },
  { locale: 'pl', encoding: 'windows-1250', words: ['Opłata', 'Łódź', 'Poznań', 'Świeże', 'Kraków'] },
  { locale: 'ru', encoding: 'windows-1251', words: ['Аренда', 'Москва', 'Хлеб и соль', 'Счёт', 'ООО Луч'] },
  { locale: 'ja', encoding: 'shift_jis', words: ['家賃', '東京', 'パン屋', '振込', 'お茶'] },
  { locale: 'zh', encoding: 'gbk', words: ['房租', '北京', '面包', '转账', '工资'] },
];

const ABOVE = [
  [],
  [['Report']],
  [['Sales by month'], ['All regions, 2024'], []],
  [['Account:', 'Main'], ['Balance', '1,000.00'], []],
  [['Exported', '2024-03-04'], [], ['Bank', 'Acme'], ['Kind', 'Giro'], [], ['Bookings']],
  [['# Made by a tool'], ['# Second line']],
];
const BELOW = [[], [[], ['Figures are rounded.']], [['Source: Acme'], ['All rights reserved']]];

/** Tables that share a file with another. */
const OTHERS = [
  [
    ['Fee', 'Kind', 'Rate'],
    ['1.50', 'Card', '2.25'],
    ['3.50', 'Cash', '4.75'],
  ],
  [
    ['Fee', 'Kind', 'Rate', 'Cap'],
    ['1.50', 'Card', '2.25', '9.10'],
  ],
];

const pad = (number) => String(number).padStart(2, '0');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATES = [
  (year, month, day) => `${year}-${pad(month)}-${pad(day)}`,
  (year, month, day) => `${pad(day)}.${pad(month)}.${year}`,
  (year, month, day) => `${pad(day)}/${pad(month)}/${year}`,
  (year, month, day) => `${month}/${day}/${year}`,
  (year, month, day) => `${pad(day)}-${MONTHS[month - 1]}-${pad(year % 100)}`,
  (year, month, day) => `${MONTHS[month - 1]} ${day} ${year}`,
];
/** These stand for the first day of their month. */
const PERIODS = [
  (year, month) => `${year}.${pad(month)}`,
  (year, month) => `${pad(month)}.${year}`,
  (year, month) => `${MONTHS[month - 1]}-${pad(year % 100)}`,
];
const SIGNS = [
  (digits, isNegative) => (isNegative ? `-${digits}` : digits),
  (digits, isNegative) => (isNegative ? '-' : '+') + digits,
  (digits, isNegative) => (isNegative ? `${digits}-` : digits),
  (digits, isNegative) => (isNegative ? `($${digits})` : `$${digits}`),
  (digits, isNegative) => `${isNegative ? '-' : ''}${digits} EUR`,
  (digits, isNegative) => `${digits} ${isNegative ? 'Dr' : 'Cr'}`,
  (digits, isNegative) =>
    /,\d\d$/.test(digits) ? `${digits} ${isNegative ? 'S' : 'H'}` : SIGNS[0](digits, isNegative),
];

const row = fc.record({
  day: fc.tuple(fc.integer({ min: 2015, max: 2030 }), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 28 })),
  word: fc.nat(4),
  cents: fc.integer({ min: -2e8, max: 2e8 }).filter(Boolean),
  count: fc.option(fc.nat(999), { freq: 8 }),
});
const table = fc.record({
  rows: fc.array(row, { minLength: 1, maxLength: 12 }),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  language: one(...LANGUAGES),
  isLegacy: fc.boolean(),
  hasHeader: one(true, true, false),
  isPadded: fc.boolean(),
  delimiter: one(...',;\t|'),
  lineEnd: one('\n', '\r\n'),
  above: one(...ABOVE),
  below: one(...BELOW),
  date: one(...DATES),
  sign: one(...SIGNS),
  marks: one(['', '.'], [',', '.'], ['', ','], ['.', ','], [' ', ','], ["'", '.']),
});

/** The bytes of a table, and its cells, each as its text and its value. */
function write({ rows, order, language, delimiter, marks: [group, decimal], ...form }) {
  const amount = (cents) => {
    const digits = (Math.abs(cents) / 100).toFixed(2).replace('.', decimal);
    return form.sign(digits.replace(/\B(?=(\d{3})+\D)/g, group), cents < 0);
  };
  const cells = rows.map(({ day, word, cents, count }) => {
    const all = [
      [form.date(...day), DATES[0](...day)],
      [language.words[word], language.words[word]],
      [amount(cents), cents / 100],
      [String(count ?? 'n/a'), count ?? 'n/a'],
    ];
    return order.map((column) => all[column]);
  });
  const header = order.map((column) => ['Date', `${language.words[0]} 1`, 'Amount', 'Count'][column]);
  const body = cells.map((line) => line.map(([text]) => text));
  const quote = (text = '') =>
    /["\n]/.test(text) || text.includes(delimiter)
      ? `"${form.hasLoneQuotes ? text : text.replaceAll('"', '""')}"`
      : text;
  form.change?.(body);
  const lines = [...form.above, ...(form.hasHeader ? [header] : []), ...body, ...form.below].map((line) =>
    Array.from({ length: form.isPadded ? 4 : line.length }, (_, at) => quote(line[at])).join(delimiter),
  );
  const text = lines.join(form.lineEnd);
  return { text, bytes: encode(text, form.isLegacy ? language.encoding : 'utf-8'), header, cells };
}

it('reads back the values of any table, or names the setting that it needs', async () => {
  const numRuns = 400;
  let refusals = 0;
  const property = fc.asyncProperty(table, async (form) => {
    const { text, bytes, header, cells } = write(form);
    const answer = await read(bytes, { locale: form.language.locale }).catch((error) => error);
    if (answer instanceof Failure) {
      refusals++;
      return assert.match(answer.message, /"header"|"encoding"/, text);
    }
    const { rows, fields, findings } = answer;
    assert.deepEqual(fields, form.hasHeader ? header : [1, 2, 3, 4].map((number) => `Column ${number}`), text);
    // With no day past the twelfth, the order is open: the dates stay as they are written.
    const isOpen = (written) =>
      written.includes('/') &&
      form.rows.every(({ day }) => day[2] <= 12) &&
      form.rows.some(({ day }) => day[1] !== day[2]);
    assert.deepEqual(
      rows.map((cells) =>
        fields.map((field) =>
          isOpen(String(cells[field])) ? cells[field] : meaningOf(cells[field], findings?.get(field)?.notation),
        ),
      ),
      cells.map((line) => line.map(([written, value]) => (isOpen(written) ? written : value))),
      text,
    );
  });
  await fc.assert(property, { seed: 1, numRuns });
  assert.ok(refusals < numRuns / 50, `${refusals} tables were refused`);
});

/** Tables of several rows with nothing round them, in which the amount and the date come last. */
const plainTable = table
  .filter(({ rows }) => rows.length > 3)
  .map((form) => ({
    ...form,
    order: [1, 3, 2, 0],
    above: [],
    below: [],
    isLegacy: false,
    isPadded: false,
    hasHeader: true,
  }));

const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns: 100 });

it('keeps an unusual first row of a table with no header', async () => {
  const changes = one(
    ([first]) => first.splice(3, 1, 'Pending'),
    ([first]) => first.splice(1, 2, '', ''),
    ([first]) => first.splice(1, 3, '', first[2], ''),
  );
  await check(plainTable, changes, fc.boolean(), async (form, change, dateLeads) => {
    const reorder = (body) => {
      change(body);
      if (dateLeads) for (const line of body) line.unshift(line.pop());
    };
    const rows = form.rows.map((row, at) => ({ ...row, count: at ? row.count : null }));
    const { text, bytes } = write({ ...form, rows, hasHeader: false, change: reorder });
    assert.equal((await read(bytes, {})).rows.length, rows.length, text);
  });
});

it('shows one table of two, and tells of the other', async () => {
  const tables = plainTable.map((form) => ({ ...form, order: [0, 1, 2, 3] }));
  await check(tables, one(...OTHERS), fc.boolean(), async (form, other, isAbove) => {
    const { text, bytes, header } = write({
      ...form,
      ...(isAbove ? { above: [...other, []] } : { below: [[], ...other] }),
    });
    const answer = await read(bytes, {}).catch((error) => error);
    if (answer instanceof Failure) return assert.match(answer.message, /"header"/, text);
    assert.deepEqual([answer.fields, answer.rows.length], [header, form.rows.length], text);
    assert.match(translate(answer.note ?? '', 'en'), /Fee.Kind.*"header"/, text);
  });
});

it('reads quotes that are not doubled', async () => {
  await check(plainTable, async (form) => {
    const language = { ...form.language, words: ['Tea', '24" wide', 'Pipe 2"', 'the "best"', 'a;b, "c" d'] };
    const { text, bytes, cells } = write({ ...form, language, hasLoneQuotes: true });
    const { rows } = await read(bytes, {});
    assert.deepEqual(
      rows.map((row) => row['Tea 1']),
      cells.map(([[word]]) => word),
      text,
    );
  });
});

it('shows months and cents as they are written', async () => {
  await check(plainTable, one(...PERIODS), async (form, date) => {
    fc.pre(new Set(form.rows.map(({ day }) => date(...day))).size > 1);
    const { text, bytes, cells } = write({ ...form, date, sign: SIGNS[0], marks: [',', '.'] });
    const { rows, findings } = await read(bytes, { locale: 'en-US' });
    const show = (row, field) => formatterOf({ field, locale: 'en-US', ...findings.get(field) })(row[field]);
    assert.deepEqual(
      rows.map((row) => [show(row, 'Amount'), show(row, 'Date'), meaningOf(row.Date, findings.get('Date').notation)]),
      cells.map(([, , [amount], [month, day]]) => [amount, month, `${day.slice(0, 8)}01`]),
      text,
    );
  });
});

it('never infers one value for two different texts', async () => {
  const kin = [
    ['1', '01', '1.0', '1,0', '+1', '1e+0', '1.', '$1', '€1', '100%', '1.00', '2.50'],
    ['0', '-0', '0.00', '-0.00', '(0)', '0-', '1.25', '-1.25', '1.25-', '−1.25'],
    ['1000', '1,000', '1 000', "1'000", '1.000', '1,000.5', '1.000,5'],
    ['0.12345678901234567891', '0.12345678901234567892', '9007199254740992', '9007199254740993'],
    ['2024-03-14', '14/03/2024', '14/3/2024', '14 Mar 2024', '2024-03-14 10:00', '2024-03-14T10:00'],
    ['true', 'TRUE', 'True', 'false', 'n/a', 'N/A', '-', ''],
  ];
  const columns = fc.oneof(...kin.map((texts) => fc.array(one(...texts), { minLength: 2, maxLength: 4 })));
  const property = fc.asyncProperty(columns, async (texts) => {
    const { rows } = await read(encode(`k;v\n${texts.map((text) => `a;${text}\n`).join('')}`, 'utf-8'), {});
    assert.equal(rows.length, texts.length);
    assert.equal(new Set(rows.map(({ v }) => v)).size, new Set(texts).size);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
