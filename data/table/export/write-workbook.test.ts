import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { currency } from '../../../forms/transformers/currency.js';
import { fileSize } from '../../../forms/transformers/file-size.js';
import { number } from '../../../forms/transformers/number.js';
import { percent } from '../../../forms/transformers/percent.js';
import { sheetColumn } from '../../../testing/sheets.js';
import { readRows } from '../../reading/read-rows.js';
import { sheetNameOf } from './sheet.js';
import { lettersOf } from './worksheet.js';
import { writeWorkbook } from './write-workbook.js';

process.env.TZ = 'America/New_York';

async function written(sheet) {
  const bytes = Buffer.from(await (await writeWorkbook({ name: 'Data', ...sheet })).arrayBuffer());
  const files = unzipSync(bytes);
  const part = (name) => strFromU8(files[`xl/${name}.xml`]);
  return { part, sheet: part('worksheets/sheet1'), lines: await readSheet(bytes, { trim: false }) };
}

const columnOf = (values, type, more) => ({
  columns: [sheetColumn('v', type, more)],
  rows: values.map((v) => ({ v })),
});

/** What another program reads under the header. */
const readBack = async (...column) => (await written(columnOf(...column))).lines.slice(1).flat();

/** The format code of each cell under the header. */
async function formatsOf(content) {
  const { part, sheet } = await written(content);
  const styles = part('styles');
  const ids = [...styles.split('<cellXfs')[1].matchAll(/numFmtId="(\d+)"/g)].map(([, id]) => id);
  const codeOf = (id) => RegExp(`"${id}" formatCode="(.*?)"`).exec(styles)?.[1].replaceAll('&quot;', '"') ?? Number(id);
  return [...sheet.matchAll(/<c r="[A-Z]+(?!1")\d+"(?: s="(\d+)")?/g)].map(([, style = 0]) => codeOf(ids[style]));
}

/** The columns of a CSV file, with what its reader has found out about them. */
async function fromCsv(text) {
  const chunk = Buffer.from(text);
  const { rows, fields, findings } = await readRows(
    { chunks: [chunk], size: chunk.length, contentType: '', url: '' },
    {},
  );
  const columns = fields.map((field) =>
    sheetColumn(field, findings?.get(field)?.type, { parsed: true, ...findings?.get(field) }),
  );
  return { rows, columns };
}

describe('the cells of a workbook', () => {
  it('are read back by another program', async () => {
    const day = fc.date({ min: new Date('1900-03-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const row = fc.record({
      text: fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/[\ufffe\uffff]/.test(text)),
      amount: fc.option(fc.double({ min: -1e14, max: 1e14, noNaN: true }).map((value) => value + 0)),
      day: fc.option(day.map((date) => date.toJSON().slice(0, 10))),
      paid: fc.option(fc.boolean()),
    });
    const columns = [
      sheetColumn('text'),
      sheetColumn('amount', 'number'),
      sheetColumn('day', 'date'),
      sheetColumn('paid', 'boolean'),
    ];
    const property = fc.asyncProperty(fc.array(row), async (rows) => {
      assert.deepEqual((await written({ columns, rows })).lines, [
        ['text', 'amount', 'day', 'paid'],
        ...rows.map(({ text, amount, day, paid }) => [text, amount, day && new Date(day), paid]),
      ]);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('never hold a formula, and keep their text', async () => {
    const texts = ['=1+1', '+1', '-1', '@SUM(A1)', ' a ', 'a\nb', '<b> & "c"', '00501'];
    const { sheet, part, lines } = await written(columnOf(texts));
    assert.deepEqual(lines.slice(1).flat(), texts);
    assert.doesNotMatch(sheet, /<f[ >]/);
    assert.match(part('sharedStrings'), /<t xml:space="preserve"> a </);
    assert.match(part('styles'), /quotePrefix="1"/);
  });

  it('escape what XML forbids, and text that looks like such an escape', async () => {
    const { part } = await written(columnOf(['a\0\r\x1b\uffff\ud800😀', '_x000D_x0041_']));
    assert.match(part('sharedStrings'), />a_x0000__x000D__x001B__xFFFF__xD800_😀<.*>_x005F_x000D_x005F_x0041_</);
  });

  it('stay text where a number would lose digits', async () => {
    const texts = ['00501', '12345678901234567890', '99999999999999.99', 'n/a'];
    assert.deepEqual(await readBack(texts, 'number'), texts);
    const values = [2n ** 64n, 1234567890123456, NaN, -Infinity, 12n, '12.50', '0.3333333333333333333', 1e21];
    assert.deepEqual(await readBack(values, 'number'), [...values.slice(0, 4).map(String), 12, 12.5, 1 / 3, 1e21]);
  });

  it('hold times as the table shows them, and days that Excel lacks as text', async () => {
    const values = [
      '2024-03-04T18:00',
      '2024-07-04T16:00:00Z',
      new Date('2024-01-01T05:00Z'),
      '1900-02-28',
      '1815-12-10',
      'soon',
    ];
    const times = ['2024-03-04T18:00Z', '2024-07-04T12:00Z', '2024-01-01T00:00Z'].map((time) => new Date(time));
    assert.deepEqual(await readBack(values, 'date'), [...times, ...values.slice(3)]);
    assert.deepEqual(await formatsOf(columnOf(['2024-03-04', '2024-03-04T00:00'], 'date')), [14, 22]);
  });

  it('turn amounts that a file has left as text into numbers, with their unit', async () => {
    const content = await fromCsv(
      'Price;Share;Net;Article;ZIP\n$1,150.00;7.5%;(12.50) EUR;100.200;00501\n$3;12%;0.00 EUR;100.210;10001',
    );
    assert.deepEqual((await written(content)).lines.slice(1), [
      [1150, 0.075, -12.5, '100.200', '00501'],
      [3, 0.12, 0, '100.210', '10001'],
    ]);
    assert.deepEqual((await formatsOf(content)).filter(Boolean), [
      '"$"#,##0.00',
      '#,##0.0%',
      '#,##0.00" EUR"',
      '"$"#,##0',
      '#,##0%',
      '#,##0.00" EUR"',
    ]);
  });

  it('have the format of their column', async () => {
    const euros = currency({ currency: 'EUR' });
    for (const [more, values, formats] of [
      [{}, [1234, 1.25, 0.1 + 0.2, 1e-9], ['#,##0', '#,##0.00', '#,##0.0', 0]],
      [{ decimals: 2 }, [3, 3.125], ['#,##0.00', '#,##0.000']],
      [{ isCode: true }, [2024], ['0']],
      [{ transformer: euros }, [-1.005], ['"€"#,##0.00']],
      [{ transformer: euros, locale: 'de' }, [1], ['#,##0.00" €"']],
      [{ transformer: currency({ currency: 'JPY' }) }, [1.5], ['"¥"#,##0']],
      [{ transformer: percent() }, [0.07, 0.125, 1 / 3], ['#,##0%', '#,##0.0%', '#,##0.00%']],
      [{ transformer: percent(), locale: 'tr' }, [0.07], ['%#,##0']],
      [{ transformer: number({ maximumFractionDigits: 1 }), locale: 'ar-EG' }, [1.26], ['#,##0.0']],
      [{ transformer: number({ notation: 'compact' }) }, [1500], [0]],
      [{ transformer: fileSize() }, [1500], ['#,##0" B"']],
    ]) {
      assert.deepEqual(await formatsOf(columnOf(values, 'number', more)), formats);
    }
    assert.deepEqual(await formatsOf({ columns: [sheetColumn('year', 'number')], rows: [{ year: 2024 }] }), ['0']);
  });
});

describe('a sheet', () => {
  const columns = [
    sheetColumn('city', 'text', { frozen: true }),
    sheetColumn('people', 'number'),
    sheetColumn('since', 'date'),
  ];
  const rows = ['Oslo', 'Bergen', 'Lund'].map((city, index) => ({ city, people: index + 1 }));

  it('freezes its header and the frozen columns, and filters its rows', async () => {
    const { sheet } = await written({ columns, rows, isRtl: true });
    assert.match(sheet, /rightToLeft="1".*<pane xSplit="1" ySplit="1" topLeftCell="B2"[^>]*"frozen"/);
    assert.match(sheet, /<autoFilter ref="A1:C4"/);
  });

  it('has room for its longest number, wherever that is', async () => {
    const values = Array.from({ length: 20_000 }, (_, index) => (index === 12_345 ? -123_456_789_012 : 1));
    assert.match((await written(columnOf(values, 'number', { width: 35 }))).sheet, /width="18"/);
    assert.match((await written(columnOf(['a'], 'text', { width: 210 }))).sheet, /width="30"/);
  });

  it('shows groups as an outline, and the totals last', async () => {
    const summary = (label, value, count) => ({
      label,
      aggregates: [undefined, { value }, { value: count, text: `${count}` }],
    });
    const groups = [
      { ...summary('Europe', 6, 3), level: 0, start: 0 },
      { ...summary('Norway', 3, 2), level: 1, start: 0 },
      { ...summary('Sweden', 3, 1), level: 1, start: 2 },
    ];
    const { sheet, lines } = await written({ columns, rows, groups, totals: summary('Total', 6, 3) });
    const levels = [...sheet.matchAll(/<row r="\d+"(?: outlineLevel="(\d)")?/g)].map(([, level = 0]) => level);
    assert.deepEqual(lines.map((line, index) => `${levels[index]} ${line}`).slice(1), [
      '0 Europe,6,3',
      '1 Norway,3,2',
      '2 Oslo,1,',
      '2 Bergen,2,',
      '1 Sweden,3,1',
      '2 Lund,3,',
      '0 Total,6,3',
    ]);
  });

  it('keeps an aggregate exact, in the format that the table shows it in', async () => {
    const aggregates = [undefined, { value: 1150 + 1 / 3, text: '$1,150.33' }];
    const content = { columns, rows: [], totals: { label: 'Total', aggregates } };
    assert.equal((await written(content)).lines[1][1], 1150 + 1 / 3);
    assert.equal((await formatsOf(content))[1], '"$"#,##0.00');
  });

  it('gets a name that Excel allows', async () => {
    const names = ['', "'Q1/Q2: [a]*?'", 'history', `${'x'.repeat(30)}😀`, 'a\n\0b'];
    assert.deepEqual(names.map(sheetNameOf), ['Sheet1', 'Q1 Q2 a', 'history 1', 'x'.repeat(30), 'a b']);
    const { part } = await written({ name: `R&D's <"plan">`, columns, rows });
    assert.match(part('workbook'), /name="R&amp;D's &lt;&quot;plan&quot;&gt;".*>'R&amp;D''s /);
  });

  it('names its columns by letters', () => {
    assert.deepEqual([0, 25, 26, 701, 702, 16_383].map(lettersOf), ['A', 'Z', 'AA', 'ZZ', 'AAA', 'XFD']);
  });
});

describe('writing', () => {
  const refuses = (sheet, message) =>
    assert.rejects(writeWorkbook({ name: '', ...sheet }), { name: 'Failure', message });

  it('refuses too many rows or columns before it reads a cell', async () => {
    const column = { ...sheetColumn('v'), read: () => assert.fail('A cell was read') };
    await refuses({ columns: [column], rows: Array(1_048_576).fill({}) }, /1,048,576 rows, and 1,048,575/);
    await refuses({ columns: [column], rows: Array(1_048_575).fill({}), totals: { aggregates: [] } }, /1,048,575/);
    await refuses({ columns: Array(16_385).fill(column), rows: [{}] }, /16,384 columns/);
  });

  it('refuses a text that Excel would cut, and says where it is', async () => {
    await refuses(columnOf(['a', 'x'.repeat(32_768)]), /Row 2 has more than 32,767 characters under "v"/);
    assert.equal((await readBack(['x'.repeat(32_767)]))[0].length, 32_767);
  });

  it('reports its progress, and stops when it is cancelled', async () => {
    const controller = new AbortController();
    const fractions = [];
    const progress = (fraction) => fractions.push(fraction) === 3 && controller.abort();
    const sheet = { name: '', ...columnOf(Array(20_000).fill(1), 'number') };
    await assert.rejects(writeWorkbook(sheet, { signal: controller.signal, progress }), { name: 'AbortError' });
    assert.deepEqual(
      fractions,
      fractions
        .toSorted()
        .filter((fraction) => fraction > 0 && fraction < 1)
        .slice(0, 3),
    );
  });
});
