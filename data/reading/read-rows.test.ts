import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Failure } from '../../core/failure.js';
import { readRows } from './read-rows.js';

function read(content, { contentType = '', url = '/data', chunkSize = 65_536, ...options } = {}) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  return readRows({ chunks, size: bytes.length, contentType, url }, options);
}

const rowsOf = async (content, options) => (await read(content, options)).rows;
const refuses = (content, message, options) => assert.rejects(read(content, options), { name: 'Failure', message });

/** The values that a column of texts is read as. */
async function column(cells, hint = {}, locale = 'en-US') {
  const text = `k;v\n${cells.map((cell) => `a;"${cell}"`).join('\n')}`;
  return (await rowsOf(text, { locale, columns: [{ field: 'v', ...hint }] })).map(({ v }) => v);
}

const CSV = 'name,city,age\nZoë,Köln €,36\nBob,Oslo,7\n';
const PEOPLE = [
  { name: 'Zoë', city: 'Köln €', age: 36 },
  { name: 'Bob', city: 'Oslo', age: 7 },
];

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const legacy = Buffer.from(CSV.replace('€', '\x80'), 'latin1');

  it('gives the same text, wherever the chunks break', async () => {
    for (const [bytes, charset] of [
      [CSV.replaceAll('\n', '\r\n')],
      [`\ufeff${CSV}`, 'iso-8859-2'],
      [CSV, 'iso-8859-1'],
      [utf16(`\ufeff${CSV}`), 'utf-8'],
      [utf16(`\ufeff${CSV}`).swap16()],
      [utf16(CSV)],
      [utf16(CSV).swap16()],
      [legacy],
      [legacy, 'utf-8'],
      [legacy, 'nonsense'],
    ]) {
      const contentType = charset ? `text/csv; charset=${charset}` : '';
      for (const chunkSize of [1, 1000]) assert.deepEqual(await rowsOf(bytes, { contentType, chunkSize }), PEOPLE);
    }
  });

  it('follows a declared charset', async () => {
    const rows = await rowsOf([0x61, 0x0a, 0xc4, 0xe0], { contentType: 'text/csv; charset="windows-1251"' });
    assert.deepEqual(rows, [{ a: 'Да' }]);
  });

  it('names damage, and files that are not text', async () => {
    await refuses(Buffer.concat([Buffer.from(CSV), Buffer.from([0x41, 0xff])]), /Line 4 .* UTF-8/);
    await refuses('PK\x03\x04\x14\0', /workbook/);
    await refuses('SQLite format 3\0\x10\0\x01\x01, and so on, for many more bytes', /not a CSV/);
    await refuses('<?xml version="1.0"?><rows/>', /XML/);
  });
});

describe('CSV layout', () => {
  const semicolons = CSV.replaceAll(',', ';');
  for (const [name, text] of Object.entries({
    semicolons,
    tabs: CSV.replaceAll(',', '\t'),
    bars: CSV.replaceAll(',', '|'),
    'a sep line': `sep=:\r\n${CSV.replaceAll(',', ':')}`,
    CR: CSV.replaceAll('\n', '\r'),
    'mixed line ends': CSV.replace('\n', '\r\n').trimEnd(),
    'a title': `People\n${CSV}`,
    'a padded title': `People,,\n,,\n${CSV}`,
    'a title with a comma': `People, by age\n\n${semicolons}`,
    notes: `# People\nExported,2024-03-04\n\n${CSV}`,
    'a code fence': `\`\`\`csv\n${CSV}\`\`\`\n`,
    'empty rows': `\n${CSV.replaceAll('\n', '\n\n,,\n')}`,
    'trailing separators': CSV.replaceAll('\n', ',\n'),
    'a trailing separator in one row': CSV.replace('36', '36,'),
    'spaces after separators': CSV.replace('Oslo', '"Oslo"').replaceAll(',', ', '),
  })) {
    it(`reads the same cells with ${name}`, async () => {
      for (const columns of [[], [{ field: 'name' }], [{ field: 'name' }, { field: 'age' }]]) {
        assert.deepEqual(await read(text, { columns }), { rows: PEOPLE, fields: ['name', 'city', 'age'] });
      }
    });
  }

  it('reads back any quoted cells', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a ,;|\t"\né') }).map((text) => `x${text}`);
    const table = fc.array(fc.record({ a: cell, b: cell }, { noNullPrototype: true }), { minLength: 1 });
    const quote = (text) => `"${text.replaceAll('"', '""')}"`;
    const property = fc.asyncProperty(table, fc.constantFrom(...',;|\t'), async (rows, delimiter) => {
      const lines = [['a', 'b'], ...rows.map(({ a, b }) => [quote(a), quote(b)])];
      assert.deepEqual(await rowsOf(lines.map((cells) => cells.join(delimiter)).join('\r\n')), rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('keeps cells and line numbers through a big file', async () => {
    const long = 'line\n'.repeat(50_000);
    const text = `a,b\n${'"x\ny\nz",1\n'.repeat(20_000)}"${long}",2\n`;
    const rows = await rowsOf(text);
    assert.deepEqual(rows, [...Array(20_000).fill({ a: 'x\ny\nz', b: 1 }), { a: long, b: 2 }]);
    await refuses(`${text}x,y,z`, /Line 110,003 has 3 cells/);
  });

  it('reads one column, an unnamed first column, a header alone and nothing', async () => {
    assert.deepEqual(await rowsOf('name\nAda\nSmith, Jo\nBob'), [
      { name: 'Ada' },
      { name: 'Smith, Jo' },
      { name: 'Bob' },
    ]);
    assert.deepEqual(await rowsOf('n\n1,5\n2,5'), [{ n: 1.5 }, { n: 2.5 }]);
    assert.deepEqual(await rowsOf(',name\nx,Ada'), [{ 'Column 1': 'x', name: 'Ada' }]);
    assert.deepEqual(await read('[id],b\n'), { rows: [], fields: ['[id]', 'b'] });
    assert.deepEqual(await read(' \n'), { rows: [] });
  });

  it('matches headers to fields, and keeps every column', async () => {
    const { fields } = await read('" Name ",a,a,,a 2,ID,id\n1,2,3,4,5,6,7', {
      columns: [{ field: 'name' }, { field: 'id' }],
    });
    assert.deepEqual(fields, ['name', 'a', 'a 3', 'Column 4', 'a 2', 'ID', 'id']);
  });

  it('makes any header an own key', async () => {
    const rows = await rowsOf('__proto__,constructor,a.b\nx,y,z\nshort');
    assert.equal(JSON.stringify(rows), '[{"__proto__":"x","constructor":"y","a.b":"z"},{"__proto__":"short"}]');
  });

  it('names the line of a fault', async () => {
    await refuses('name,city\nAda,London,UK', /Line 2 has 3 cells, but the header has 2/);
    await refuses('sep=,\na,b\n\n"x\ny",1\n1,2,3', /Line 6 /);
    await refuses('a,b\n1,2\n3,"x\n4,5', /opens on line 3/);
    await refuses('a,b\n1,2\n3,"x\n4,"y"\n', /cell on line 3/);
    await refuses('"a,b\n1,2', /opens on line 1/);
  });
});

describe('column types', () => {
  const [number, date] = [{ type: 'number' }, { type: 'date' }];

  it('leaves codes, and all that could be misread, as text', async () => {
    for (const cells of [
      ['00501', '10001'],
      ['+4930123456'],
      ['5551234567', '555 123 456'],
      ['12345678901234567890', '1'],
      ['12E3'],
      ['192.168.100.200'],
      ['1.234', '5'],
      ['1.5', '2,5'],
      ['1', 'x', ''],
      ['03/04/2024'],
      ['1.2.10'],
      ['yes', 'no'],
    ]) {
      assert.deepEqual(await column(cells), cells);
    }
    assert.deepEqual(await rowsOf('Phone\n5551234'), [{ Phone: '5551234' }]);
    assert.deepEqual(await column(['1'], { type: 'text' }), ['1']);
  });

  it('infers what is plain', async () => {
    assert.deepEqual(await column(['-1', '', '0.5', '1e-7', 'N/A']), [-1, null, 0.5, 1e-7, 'N/A']);
    assert.deepEqual(await column(['TRUE', 'false']), [true, false]);
    assert.deepEqual(await column(['13/04/2024', '03/04/2024']), ['2024-04-13', '2024-04-03']);
    assert.deepEqual(await column(['2024-03-04 14:30:00+01', '4 Mar 2024']), [
      '2024-03-04T14:30:00+01:00',
      '2024-03-04',
    ]);
  });

  it('lets the whole column decide the number form', async () => {
    assert.deepEqual(await column(['1.234', '1.234,5']), [1234, 1234.5]);
    assert.deepEqual(await column(['1.234', '2.5'], number, 'de'), [1.234, 2.5]);
    assert.deepEqual(await column(['1 234,5', '2,125']), [1234.5, 2.125]);
    assert.deepEqual(
      await column(['$1,234.50', '($12.00)', '7%', '00501', '3-'], number),
      [1234.5, -12, 0.07, 501, -3],
    );
  });

  it('then asks the column, the other columns and the table', async () => {
    assert.deepEqual(await column(['1.234'], { ...number, locale: 'de' }), [1234]);
    assert.deepEqual(await rowsOf('a;b\n1.234;2,5', { locale: 'en' }), [{ a: 1234, b: 2.5 }]);
    assert.deepEqual(await column(['1.234'], number, 'de'), [1234]);
    assert.deepEqual(await column(['1.234'], number, 'en'), [1.234]);
  });

  it('lets the whole column decide the date order, then the locale', async () => {
    assert.deepEqual(await column(['03/04/2024', '13/04/2024'], date), ['2024-04-03', '2024-04-13']);
    assert.deepEqual(await column(['03/04/24', '13/04/24'], date), ['2024-04-03', '2024-04-13']);
    assert.deepEqual(await column(['3/4/2024 2:30 PM', '3/14/2024'], date, 'de'), ['2024-03-04T14:30', '2024-03-14']);
    assert.deepEqual(await column(['03/04/2024'], date), ['2024-03-04']);
    assert.deepEqual(await column(['03/04/2024'], { ...date, locale: 'en-GB' }), ['2024-04-03']);
    assert.deepEqual(await column(['03.04.2024'], date), ['2024-04-03']);
    await assert.rejects(column(['03/04/2024'], date, 'ja'), /"v", it is unclear whether 03\/04\/2024/);
  });

  it('keeps a cell that does not parse as it was written', async () => {
    const id = '12345678901234567891';
    assert.deepEqual(await column(['1.5', ' 12abc', '', id], number), [1.5, ' 12abc', null, id]);
    assert.deepEqual(await column(['2024-02-30', '2024-02-29'], date), ['2024-02-30', '2024-02-29']);
    assert.deepEqual(await column(['Yes', '0', 'maybe'], { type: 'boolean' }), [true, false, 'maybe']);
  });
});

describe('JSON', () => {
  it('reads what JSON.parse reads', async () => {
    const roundsNothing = (text) => !/\d{16}/.test(text);
    const texts = fc
      .tuple(fc.jsonValue(), fc.nat(2))
      .map(([value, indent]) => JSON.stringify([{ value }], null, indent));
    const property = fc.asyncProperty(texts.filter(roundsNothing), async (text) =>
      assert.deepEqual(await rowsOf(text), JSON.parse(text)),
    );
    await fc.assert(property, { seed: 1, numRuns: 300, examples: [['[{"a":"}","__proto__":{"b":[]}}]']] });
  });

  it('reads a tree of any depth', async () => {
    let [node] = await rowsOf(`${'{"children":['.repeat(50_000)}{"id":1}${']}'.repeat(50_000)}`);
    while (node.children) [node] = node.children;
    assert.deepEqual(node, { id: 1 });
  });

  it('names the line of a fault', async () => {
    await refuses('[\n{"a":1},\n{"a":NaN}\n]', /line 3, at "NaN}"/);
    await refuses('// Exported today\n[{"a":?}]', /line 2/);
    await refuses('{"a":1}\n{"a":2,}', /line 2/);
    await refuses('[\n{"a":"b', /ends too early, on line 2/);
    await refuses('{"error":"Quota used up"}', /no list of rows: Quota used up/);
    await refuses('[{"a":1},2]', /Row 2 /);
  });
});

it('answers any text with rows or a failure', async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a1,;\t"\n\r {}[]:\\<.', 'sep='), maxLength: 30 });
  const property = fc.asyncProperty(texts, (text) =>
    read(text).then(
      ({ rows }) => Array.isArray(rows),
      (error) => error instanceof Failure,
    ),
  );
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

describe('big files', () => {
  it('refuses more than 5,000,000 rows', async () => {
    await refuses(`a\n${'1\n'.repeat(5_000_001)}`, /more than 5,000,000 rows/);
    await refuses(`[${'0,'.repeat(5_000_000)}0]`, /more than 5,000,000 rows/);
  });

  it('does not fill up short rows under a wide header', async () => {
    const rows = await rowsOf(`${'a,'.repeat(20_000)}\n${'x\n'.repeat(20_000)}`);
    assert.deepEqual(rows, Array(20_000).fill({ a: 'x' }));
  });

  it('lets other tasks run, and stops when aborted', async () => {
    for (const text of [`a,b\n${'x,1\n'.repeat(1e6)}`, '{"a":[1]}\n'.repeat(1e6)]) {
      const controller = new AbortController();
      const progress = (fraction) => fraction > 0.55 && setImmediate(() => controller.abort());
      await assert.rejects(read(text, { signal: controller.signal, progress }), { name: 'AbortError' });
    }
  });
});
