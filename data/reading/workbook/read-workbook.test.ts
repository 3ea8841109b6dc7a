import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import writeExcelFile from 'write-excel-file/node';
import { translate } from '../../../core/i18n/messages.js';
import { sheetColumn } from '../../../testing/sheets.js';
import { partsOf, readAsFile, sheetOf, zipOf } from '../../../testing/workbooks.js';
import { writeWorkbook } from '../../table/export/write-workbook.js';
import { loadFile } from '../load-file.js';
import { scanXml } from './xml-scanner.js';

const bookOf = (lines, parts?, after?) => zipOf(partsOf({ Data: sheetOf(lines, after) }, parts));
const rowsOf = async (content, options?) => (await readAsFile(content, options)).rows;
const refuses = (content, message, options?) =>
  assert.rejects(readAsFile(content, options), { name: 'Failure', message });

/** The values that cells are read as, in a column under a header. */
async function column(cells, parts?, hint = {}) {
  const book = bookOf([['key', 'value'], ...cells.map((cell) => ['a', cell])], parts);
  return (await rowsOf(book, { header: 1, columns: [{ field: 'value', ...hint }] })).map(({ value }) => value);
}

/** What numbers are read as in a format. */
const formatted = (format, numbers, settings?) =>
  column(
    numbers.map((number) => `<c s="1"><v>${number}</v></c>`),
    { formats: [format], settings },
  );

const HEADER = ['Item', 'Count', 'Price'];
const BODY = [
  ['Tea', 2, 4.5],
  ['Cake', 1, 3.25],
  ['Soup', 7, 6],
];
const ROWS = BODY.map(([Item, Count, Price]) => ({ Item, Count, Price }));

describe('a workbook that a program has written', () => {
  const days = fc.date({ min: new Date('1900-03-01'), max: new Date('9999-12-30'), noInvalidDate: true });
  const rowsWith = (text) =>
    fc.array(
      fc.record(
        {
          id: fc.nat(),
          text: text.map((middle) => ` (${middle}) `),
          amount: fc.option(fc.double({ min: -1e14, max: 1e14, noNaN: true }).map((value) => value + 0)),
          day: fc.option(days.map((date) => date.toJSON().slice(0, 10))),
          time: fc.option(days.map((date) => date.toJSON().slice(0, 19))),
          paid: fc.option(fc.boolean()),
        },
        { noNullPrototype: true },
      ),
      { minLength: 1 },
    );
  const TYPES = { id: 'number', text: 'text', amount: 'number', day: 'date', time: 'date', paid: 'boolean' };

  it('is read back, if that is another', async () => {
    const dated = (iso, format) => iso && { value: new Date(iso), format };
    const property = fc.asyncProperty(rowsWith(fc.string({ unit: 'grapheme-composite' })), async (rows) => {
      const lines = rows.map(({ id, text, amount, day, time, paid }) => [
        id,
        text,
        amount,
        dated(day, 'dd.mm.yyyy'),
        dated(time && `${time}Z`, 'm/d/yy h:mm AM/PM'),
        paid,
      ]);
      assert.deepEqual(await rowsOf(await writeExcelFile([Object.keys(TYPES), ...lines]).toBuffer()), rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('is read back with any character, if that is ours', async () => {
    const unit = fc.oneof(
      fc.constantFrom('_x000D_', '_x', '\r', '\n', '&amp;', ']]>', '\ud800', '\0'),
      fc.string({ unit: 'binary' }),
    );
    const columns = Object.entries(TYPES).map(([field, type]) => sheetColumn(field, type));
    const property = fc.asyncProperty(rowsWith(fc.string({ unit })), async (rows) => {
      assert.deepEqual(await rowsOf(await writeWorkbook({ name: '', columns, rows })), rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe('cells', () => {
  it('have shared and inline texts, with their runs joined and no phonetic ones', async () => {
    const rich =
      '<r><rPr><b/></rPr><t>東</t></r><r><t xml:space="preserve">京 </t></r><rPh sb="0" eb="1"><t>トウ</t></rPh>';
    const strings = ['<t/>', rich, '<t>a&#10;b_x000D_&#x1F600;\r\n&lt;</t>'];
    const cells = [0, 1, 2].map((index) => `<c t="s"><v>${index}</v></c>`);
    assert.deepEqual(await column([...cells, `<c t="inlineStr"><is>${rich}</is></c>`], { strings }), [
      null,
      '東京 ',
      'a\nb\r😀\n<',
      '東京 ',
    ]);
  });

  it('have the stored results of formulas, errors, truth values and ISO dates', async () => {
    const cells = [
      '<c><f>1+1</f><v>2</v></c>',
      '<c t="str"><f t="shared" si="0"/><v>a_x000A_b</v></c>',
      '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>',
      '<c t="b"><v>0</v></c>',
      '<c t="d"><v>2024-03-04T00:00:00.000Z</v></c>',
      '<c t="d"><v>2024-03-04T14:30:00</v></c>',
    ];
    assert.deepEqual(await column(cells), [2, 'a\nb', '#DIV/0!', false, '2024-03-04', '2024-03-04T14:30:00']);
  });

  it('say so if a formula has no stored result', async () => {
    const noteOf = async (cell) => (await readAsFile(bookOf([HEADER, ...BODY, ['Pie', 1, cell]]))).shortfall;
    assert.match(translate(await noteOf('<c><f>B5*2</f><v></v></c>'), 'en'), /no stored result.*line 5/);
    assert.equal(await noteOf('<c t="str"><f>""</f><v></v></c>'), undefined);
  });

  it('are dates in both date systems', async () => {
    assert.deepEqual(await formatted(14, [1, 59, 60, 61, 45355, 45355.5, -1, 1e9]), [
      ...['1900-01-01', '1900-02-28', '1900-02-29', '1900-03-01', '2024-03-04', '2024-03-04T12:00:00', '1899-12-29'],
      1e9,
    ]);
    assert.deepEqual(await formatted(14, [0, 43893], '<workbookPr date1904="true"/><x15:workbookPr/>'), [
      '1904-01-01',
      '2024-03-04',
    ]);
  });

  it('are what their format says', async () => {
    for (const [formats, number, value] of [
      [
        [15, 17, 31, 58, 'yyyy\\-mm\\-dd', '[$-F800]dddd, mmmm dd', 'mmm', 'DD.MM.YYYY;@', 'yyyy"年"m"月"'],
        45355,
        '2024-03-04',
      ],
      [[22, 'yyyy-mm-dd hh:mm', 'h:mm'], 45355.6041666666, '2024-03-04T14:30:00'],
      [[22], 45355, '2024-03-04T00:00:00'],
      [[18, 21, 45, 'h:mm AM/PM', '[$-F400]h:mm:ss\\ AM/PM'], 0.604166666666667, '14:30'],
      [['mm:ss.0'], 1.5 / 86_400, '00:00:01.500'],
      [[46, '[h]:mm', '[mm]'], 100.5, '2412:00'],
      [['00000'], 501, '00501'],
      [['00000\\-0000'], 5011234, '00501-1234'],
      [['000'], 12345, '12345'],
      [
        [0, 4, 10, 49, 'General', '0.0" days"', '[Red]#,##0;[>9]0', '#,##0\\ \\d', '_-* #,##0 [$Dh-380A]', '0.00E+00'],
        45355,
        45355,
      ],
    ]) {
      for (const format of formats) assert.deepEqual(await formatted(format, [number]), [value], String(format));
    }
  });

  it('keep their type, unless the column declares another', async () => {
    assert.deepEqual(await column(['00501', '12', 13]), ['00501', '12', 13]);
    assert.deepEqual(await column(['1,234.50', 2, 'soon'], {}, { type: 'number' }), [1234.5, 2, 'soon']);
    assert.deepEqual(await column([10115, '00501'], {}, { type: 'text' }), ['10115', '00501']);
    assert.deepEqual(await column(['yes', 0, '<c t="b"><v>1</v></c>'], {}, { type: 'boolean' }), [true, false, true]);
    const dates = await column(['13.3.2024', '<c s="1"><v>45355</v></c>'], { formats: [14] }, { type: 'date' });
    assert.deepEqual(dates, ['2024-03-13', '2024-03-04']);
  });

  it('tell the table of their decimals, and of amounts that are text', async () => {
    const price = '<c s="1"><v>3.5</v></c>';
    const book = bookOf([HEADER, ['Tea', '$2.00', price], ['Pie', '$10.00', 'n/a']], { formats: ['#,##0.00" €"'] });
    const { rows, findings } = await readAsFile(book);
    assert.deepEqual(findings.get('Price'), { type: 'number', decimals: 2 });
    assert.deepEqual([rows[1].Count, findings.get('Count').notation.read('$10.00')], ['$10.00', 10]);
  });
});

describe('the table in a sheet', () => {
  it('is found anywhere, with gaps and with or without references', async () => {
    const text = (at, words) => `<c r="${at}" t="inlineStr"><is><t>${words}</t></is></c>`;
    const lines = [
      `<row r="900">${text('C900', 'Item')}${text('AB900', 'Count')}<c r="XFD900" s="0"/></row>`,
      `<row>${text('C901', 'Tea')}<c r="AA901"/><c><v>2</v></c></row><row r="902"/>`,
      `<row r="903"><c r="AB903"><v>3</v></c></row>`,
    ];
    assert.deepEqual(await rowsOf(bookOf(lines)), [
      { Item: 'Tea', Count: 2 },
      { Item: null, Count: 3 },
    ]);
  });

  it('lies between a merged title and the notes', async () => {
    const lines = [['Sales in March'], [], ['Shop:', 'Harbour'], [], HEADER, ...BODY, [], ['Source: the till']];
    const indented = lines.map((line, index) => (index ? [null, ...line] : line));
    const { rows, fields, shortfall } = await readAsFile(bookOf(indented, {}, '<mergeCell ref="A1:D2"/>'));
    assert.deepEqual([rows, fields], [ROWS, HEADER]);
    assert.match(translate(shortfall, 'en'), /line 10: Source: the till/);
  });

  it('ends above its totals, and says so', async () => {
    const sum = (formula) => `<c><f>${formula}</f><v>10</v></c>`;
    for (const totals of [
      ['Total', 10, 13.75],
      [null, sum('SUM(B2:B4)')],
      ['All', sum('SUBTOTAL(109,Sales[Count])')],
    ]) {
      const { rows, shortfall } = await readAsFile(bookOf([HEADER, ...BODY, totals]));
      assert.deepEqual(rows, ROWS);
      assert.match(translate(shortfall, 'en'), /line 5: .*10/);
    }
    const across = [HEADER, ...BODY, ['Pie', 1, sum('SUM(B5:B5)')]];
    const running = [HEADER, ['Tea', 1, 1], ['Pie', 1, sum('SUM(C$2:C2)')], ['Soup', 1, sum('SUM(C$2:C3)')]];
    const named = [
      ['Company', 'City', 'Staff'],
      ['Okapi Freight', 'Oslo', 12],
      ['Total', 'Lund', 30],
    ];
    for (const lines of [across, running, named]) assert.equal((await rowsOf(bookOf(lines))).length, lines.length - 1);
  });

  it('gives a cell that is merged downwards to each of its rows', async () => {
    const lines = [
      ['Shop', 'Sales', null],
      [null, 'Count', 'Price'],
      ['Harbour', 2, 4.5],
      [null, 1, 3.5],
    ];
    const merges = ['A1:A2', 'B1:C1', 'A3:A4'].map((range) => `<mergeCell ref="${range}"/>`).join('');
    assert.deepEqual(await rowsOf(bookOf(lines, {}, merges)), [
      { Shop: 'Harbour', Count: 2, Price: 4.5 },
      { Shop: 'Harbour', Count: 1, Price: 3.5 },
    ]);
  });

  it('follows "header" and the declared columns', async () => {
    const book = bookOf([['a', 'b', 'c'], [], HEADER, ...BODY]);
    assert.deepEqual(await rowsOf(book, { header: '3' }), ROWS);
    assert.deepEqual((await rowsOf(book, { columns: [{ field: 'item' }, { field: 'count' }] }))[0], {
      item: 'Tea',
      count: 2,
      Price: 4.5,
    });
    assert.deepEqual(
      (
        await rowsOf(
          bookOf([
            ['a', 'b'],
            ['c', 'd'],
          ]),
          { header: 'none' },
        )
      )[0],
      { 'Column 1': 'a', 'Column 2': 'b' },
    );
    await refuses(book, /Line 2, which "header" names, is empty/, { header: '2' });
    await refuses(bookOf([HEADER, ...BODY]), /"Item", "Count", "Price"/, { columns: [{ field: 'name' }] });
  });

  it('gives a column the field whose label it has, unless that field has a column of its own', async () => {
    const columns = [
      { field: 'name', label: 'item' },
      { field: 'price', label: 'Count' },
    ];
    assert.deepEqual((await readAsFile(bookOf([HEADER, ...BODY]), { columns })).fields, ['name', 'Count', 'price']);
  });

  it('keeps columns with odd names apart, and may have no rows', async () => {
    const [row] = await rowsOf(
      bookOf([
        ['a', 'a', null, '__proto__'],
        [1, 2, 3, 4],
      ]),
      { header: 1 },
    );
    assert.deepEqual(Object.entries(row), [
      ['a', 1],
      ['a 2', 2],
      ['Column 3', 3],
      ['__proto__', 4],
    ]);
    assert.deepEqual((await readAsFile(bookOf([HEADER]))).fields, HEADER);
    assert.deepEqual(await rowsOf(bookOf([])), []);
  });
});

describe('sheets', () => {
  const named = (name) => sheetOf([['name'], [name]]);
  const book = zipOf(partsOf({ Hidden: named('h'), Empty: sheetOf([]), 'R&amp;D': named('r'), Last: named('l') }));

  it('are picked by name, or else the first that shows something is', async () => {
    for (const [sheet, name] of [
      ['', 'r'],
      ['Hidden', 'h'],
      [' last', 'l'],
    ])
      assert.deepEqual(await rowsOf(book, { sheet }), [{ name }]);
  });

  it('are passed over if they have none of the declared columns, and the others are named', async () => {
    const covered = zipOf(partsOf({ Cover: named('c'), Data: sheetOf([HEADER, ...BODY]) }));
    const { rows, shortfall } = await readAsFile(covered, { columns: [{ field: 'Item' }] });
    assert.deepEqual(rows, ROWS);
    assert.equal(translate(shortfall, 'en'), 'This is the sheet "Data". The workbook also has: "Cover".');
    assert.equal((await readAsFile(covered, { sheet: 'Data' })).shortfall, undefined);
    await refuses(covered, /which has: "name"/, { columns: [{ field: 'other' }] });
  });

  it('are listed for a name that is unknown', () =>
    refuses(book, 'The workbook has no sheet "Lats". It has: "Hidden", "Empty", "R&D", "Last".', { sheet: 'Lats' }));
});

describe('XML', () => {
  it('may have namespace prefixes, be UTF-16, and be stored without compression', async () => {
    const parts = Object.entries(partsOf({ Data: sheetOf([HEADER, ...BODY]) })).map(([path, xml]) => [
      path.replaceAll('/', '\\'),
      Buffer.from(`\ufeff${xml.replace(/<(\/?)(?=\w)/g, '<$1x:')}`, 'utf16le'),
    ]);
    assert.deepEqual(await rowsOf(zipOf(Object.fromEntries(parts), { level: 0 })), ROWS);
  });

  it('is read the same wherever its pieces break', async () => {
    const bytes = Buffer.from(
      `<?xml?><!DOCTYPE a><a\n p:id = 'x>"&amp;' ><!-- <b> --><c/><d>é&lt;<![CDATA[<&lt;>]]>\r\n&own;</d ></a>`,
    );
    for (let size = 1; size <= bytes.length; size++) {
      const seen = [];
      const pieces = (async function* () {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      })();
      await scanXml(pieces, {
        open: (name, attribute) => seen.push(attribute('id') ?? name),
        close: (_, text) => seen.push(text),
      });
      assert.deepEqual(seen, ['x>"&', 'c', '', 'd', 'é<<&lt;>\n&own;', '']);
    }
  });
});

describe('a file that cannot be read', () => {
  const book = bookOf([HEADER, ...BODY]);
  const compound = (stream) => {
    const bytes = Buffer.alloc(2048);
    bytes.write('d0cf11e0a1b11ae1', 'hex');
    bytes.write(stream, 1152, 'utf16le');
    return bytes;
  };
  /** The workbook with a change to the directory's entry for its sheet, which is the last. */
  const withEntry = (change) => {
    const bytes = Buffer.from(book);
    change(bytes.subarray(bytes.lastIndexOf('PK\x01\x02')));
    return bytes;
  };

  it('is named for what it is', async () => {
    await refuses(compound('EncryptedPackage'), /password/);
    await refuses(
      withEntry((entry) => entry.writeUInt16LE(1, 8)),
      /password/,
    );
    await refuses(compound('Workbook'), /old format \.xls/);
    await refuses(zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }), /format \.ods/);
    await refuses(zipOf({ 'xl/workbook.bin': 'x' }), /format \.xlsb/);
    const letter = {
      '[Content_Types].xml': '<a/>',
      '_rels/.rels': '<Relationship Type="a/officeDocument" Target="word/document.xml"/>',
    };
    for (const other of [compound('WordDocument'), zipOf(letter), zipOf({ 'a.csv': 'a' }), '<html><body>Hello'])
      await refuses(other, /not a CSV file/);
  });

  it('is damaged if it is cut short, or declares a wrong size or checksum', async () => {
    await refuses(book.subarray(0, -30), /damaged/);
    for (const field of [16, 20, 24, 42]) {
      for (const number of [3, 2 ** 31])
        await refuses(
          withEntry((entry) => entry.writeUInt32LE(number, field)),
          /damaged/,
        );
    }
    for (const xml of [
      sheetOf([HEADER]).slice(0, -5),
      '',
      sheetOf([['<c t="s"><v>9</v></c>']]),
      sheetOf(['<row r="2000000"/>']),
    ])
      await refuses(zipOf(partsOf({ Data: xml })), /damaged/);
  });

  it('gives the same rows or a message, whichever byte is changed', async () => {
    const property = fc.asyncProperty(fc.nat(book.length - 5), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
      const outcome = await rowsOf(book.with(at + 4, book[at + 4] ^ flip)).catch((error) => error.name);
      if (outcome !== 'Failure') assert.deepEqual(outcome, ROWS);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('is refused if a few cells span too large an area', async () => {
    await refuses(bookOf(Array(2000).fill(['<c r="XFD1"><v>1</v></c>'])), /more than 25,000,000 cells/);
    await refuses(bookOf([Array(16_000).fill(1), ...Array(2000).fill([1])]), /more than 25,000,000 cells/);
  });

  it('is refused if it is too large, or has gone', async () => {
    await assert.rejects(loadFile({ size: 2 ** 28 + 1 }, {}), /larger than 256 MB/);
    await assert.rejects(loadFile({ size: 1, arrayBuffer: () => Promise.reject(new Error()) }, {}), /choose it again/);
  });
});

describe('reading', () => {
  it('reports its progress, and stops when it is cancelled', async () => {
    const lines = Array.from({ length: 8000 }, (_, index) => [index, Math.sin(index)]);
    const controller = new AbortController();
    const fractions = [];
    const progress = (fraction) => {
      fractions.push(fraction);
      if (fraction > 0.7) controller.abort();
    };
    await assert.rejects(readAsFile(bookOf(lines), { signal: controller.signal, progress }), { name: 'AbortError' });
    assert.deepEqual(fractions, fractions.toSorted());
    assert.ok(fractions.at(-1) < 0.9);
  });
});
