import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Failure } from '../../core/failure.js';
import { translate } from '../../core/i18n/messages.js';
import { encode } from '../../testing/code-pages.js';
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

  it('takes the code page of the language if the bytes fit it, and else asks for one', async () => {
    const western = Buffer.from('name\nCrème brûlée\nKöln\nEspaña\n25 °C\n£5\nNIÑO\n', 'latin1');
    for (const [encoding, locale, ...words] of [
      ['shift_jis', 'ja', '東京', 'ｶ)ﾔﾏﾀﾞ', 'Tシャツ'],
      ['shift_jis', 'ja', '日付', '摘要', '金額', '家賃', '円'],
      ['gbk', 'zh-CN', '北京', '上海'],
      ['big5', 'zh-TW', '臺北', '高雄'],
      ['euc-kr', 'ko', '서울', '부산'],
      ['windows-1250', 'pl', 'Łódź', 'Kraków'],
      ['windows-1250', 'cs', 'Plzeň', 'město'],
      ['windows-1251', 'ru', 'Москва', 'Да'],
      ['windows-1253', 'el', 'Αθήνα', 'Πάτρα'],
    ]) {
      const bytes = encode(`name\n${words.join('\n')}`, encoding);
      const rows = words.map((name) => ({ name }));
      assert.deepEqual(await rowsOf(bytes, { locale }), rows);
      assert.deepEqual(await rowsOf(bytes, { locale, contentType: 'text/csv; charset=iso-8859-1' }), rows);
      assert.deepEqual(await rowsOf(bytes, { locale: 'en', encoding, contentType: 'text/csv; charset=koi8-r' }), rows);
      await refuses(bytes, /Line 2 .* "encoding"/, { locale: 'en' });
      assert.deepEqual(await rowsOf(western, { locale }), await rowsOf(western.toString('latin1')), locale);
    }
  });

  it('says that it does not know a code page', async () => {
    await refuses(legacy, /"cp850", which "encoding" names, is unknown/, { encoding: 'cp850' });
  });

  it('names damage, and files that are not text', async () => {
    await refuses(Buffer.concat([Buffer.from(CSV), Buffer.from([0x41, 0xff])]), /Line 4 .* UTF-8/);
    await refuses('PK\x03\x04\x14\0', /workbook is damaged/);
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

  it('keeps a quote that is not doubled, if the line then has the right width', async () => {
    for (const name of ['Screen 24" black', 'Screen 24"', 'the "best" one, by far', '"Best" tea']) {
      const rows = await rowsOf(`id,name,city\n${`1,"${name}",Oslo\n2,"a\nb",Rome\n`.repeat(3)}`);
      const pair = [
        { id: 1, name, city: 'Oslo' },
        { id: 2, name: 'a\nb', city: 'Rome' },
      ];
      assert.deepEqual(rows, [...pair, ...pair, ...pair]);
    }
    await refuses('a,b,c\n1,"x"y",2\n3,"x,"y"', /cell on line 3/);
  });

  it('reads a list of amounts as one column, where something speaks for that', async () => {
    const widthOf = async (text, locale) => (await read(text, { locale })).fields.length;
    assert.deepEqual(await rowsOf('7,25\n40,00'), [{ 'Column 1': 7.25 }, { 'Column 1': 40 }]);
    assert.equal(await widthOf('7,25\n40,10', 'de'), 1);
    assert.equal(await widthOf('7,25\n40,10', 'en'), 2);
    assert.equal(await widthOf('7,25\n40,1', 'de'), 2);
  });

  it('takes the formula off a text', async () => {
    assert.deepEqual(await rowsOf('="a",b,c\n="007","=""4400""",=1+1'), [{ a: '007', b: '4400', c: '=1+1' }]);
  });

  it('names the line of a fault', async () => {
    await refuses('name,city\nAda,London,UK', /Line 2 has 3 cells, but the header has 2/);
    await refuses('sep=,\na,b\n\n"x\ny",1\n1,2,3', /Line 6 /);
    await refuses('a,b\n1,2\n3,"x\n4,5', /opens on line 3/);
    await refuses('a,b\n1,2\n3,"x\n4,"y"\n', /cell on line 3/);
    await refuses('"a,b\n1,2', /opens on line 1/);
  });
});

describe('the header', () => {
  /** The fields and then the rows, each as its cells between bars. */
  async function linesOf(text, options) {
    const { fields, rows } = await read(text.replaceAll('⏎', '\n'), { locale: 'en-US', ...options });
    return [fields, ...rows.map((row) => fields.map((field) => row[field]))].map((cells) => cells.join('|')).join('⏎');
  }

  for (const [name, text, expected] of [
    [
      'with an unnamed column',
      'Name,Street,,City⏎Acme,High St,B,Leeds',
      'Name|Street|Column 3|City⏎Acme|High St|B|Leeds',
    ],
    ['of months, under a title', 'Sales⏎Region,01/2024,02/2024⏎North,10,20', 'Region|01/2024|02/2024⏎North|10|20'],
    ['of years, under two titles', 'Sales⏎In tons⏎Area,2023,2024⏎N,10,20⏎S,7,45', 'Area|2023|2024⏎N|10|20⏎S|7|45'],
    ['of sizes', 'Size,36,38,40⏎Shirt,1,0,5', 'Size|36|38|40⏎Shirt|1|0|5'],
    ['of days', 'Count;;⏎;31.12.2021;31.12.2022⏎N;5;..', 'Column 1|31.12.2021|31.12.2022⏎N|5|..'],
    [
      'under an account',
      'Account:,Main⏎Balance,"1,000.00"⏎⏎Day,Text,Out⏎1/22/2024,Tea,1.50',
      'Day|Text|Out⏎2024-01-22|Tea|1.5',
    ],
    ['under an account as wide', 'Account:,Main⏎Balance,10⏎⏎Item,Sum⏎Tea,2', 'Item|Sum⏎Tea|2'],
    ['under a padded account', 'Account,Main,⏎Balance,10,⏎,,⏎Item,Out,In⏎Tea,2,⏎Pay,,9', 'Item|Out|In⏎Tea|2|⏎Pay||9'],
    [
      'under a longer summary',
      'Text,,Sum⏎Start,,5⏎In,,6⏎Out,,7⏎End,,4⏎⏎Id,Text,Sum,Left⏎1,Tea,7,4',
      'Id|Text|Sum|Left⏎1|Tea|7|4',
    ],
    ['under one of groups', ',2023,,2024,⏎Area,A,B,C,D⏎N,1,2,3,5', 'Area|A|B|C|D⏎N|1|2|3|5'],
    ['alone, under an account', 'Account:,Main⏎⏎Date,Text,Out', 'Date|Text|Out'],
    ['above units', 'Time,Heat⏎s,°C⏎1,20.50⏎2,9.25', 'Time|Heat⏎s|°C⏎1|20.5⏎2|9.25'],
    ['on each page', 'Item,Sum⏎Tea,1.50⏎Item,Sum⏎Milk,2.50', 'Item|Sum⏎Tea|1.5⏎Milk|2.5'],
    ['above a short last row', 'Firm,City⏎Acme,Leeds⏎⏎Bolt Ltd.', 'Firm|City⏎Acme|Leeds⏎Bolt Ltd.|'],
    ['above a total', 'Day,Sum⏎1/22/2024,3⏎Total,3', 'Day|Sum⏎2024-01-22|3⏎Total|3'],
    ['of one column with commas', 'Firm⏎Acme, Inc.⏎Bolt, Ltd.', 'Firm⏎Acme, Inc.⏎Bolt, Ltd.'],
    [
      'missing',
      '05/21/2024,Bakery,-1.96⏎05/22/2024,Rent,-900.00',
      'Column 1|Column 2|Column 3⏎2024-05-21|Bakery|-1.96⏎2024-05-22|Rent|-900',
    ],
    ['missing, under a title', 'March⏎⏎Tea;1,5⏎Milk;2,5', 'Column 1|Column 2⏎Tea|1.5⏎Milk|2.5'],
  ]) {
    it(`may be ${name}`, async () => assert.equal(await linesOf(text), expected));
  }

  it('is asked for where it stays unclear', async () => {
    for (const text of [
      'name,age⏎Acme,36⏎⏎Bolt,secret⏎Cog,9⏎Dyn,4⏎Eon,5',
      'a,b,c⏎x,1,2⏎y,3,4⏎z,5,7⏎⏎d,e,f,g⏎q,r,1,2⏎s,t,3,9⏎u,v,3,9',
      'name,city⏎Acme,London,UK⏎Bolt,Oslo,NO',
    ]) {
      await assert.rejects(linesOf(text), /"header"/, text);
    }
  });

  const ROWS = '2024-05-22,Rent,-9.25⏎2024-05-23,Tea,-1.75⏎2024-05-24,Pay,80.25';
  const TABLE = `Day,Text,Sum⏎${ROWS}`;
  for (const [name, text, fields, count, note, header] of [
    ['an opening balance', `2024-05-21,Opening,⏎${ROWS}`, 'Column 1', 4],
    ['a first row with a word for its date', `Pending,Tea,-4.50⏎${ROWS}`, 'Column 1', 4, /line 1 .* "header"/],
    ['such a row under a title', `May⏎⏎Open,Tea,-4.50⏎${ROWS}`, 'Column 1', 4, /line 3 .* "header"/],
    ['a first line with a missing value', `Open,Tea,n/a⏎${ROWS}`, 'Open', 3, /line 1 .* "header"/],
    ['a small table above', `Item,Fee⏎Card,1.50⏎⏎${TABLE}`, 'Day', 3, /line 1: Item,Fee · Card,1.50.* "header"/],
    ['that table, if it is named', `Item,Fee⏎Card,1.50⏎⏎${TABLE}`, 'Item', 1, /line 4: Day,Text,Sum/, '1'],
    ['a table below', `${TABLE}⏎⏎Day,Text,Fee⏎2024-06-01,Card,1.50`, 'Day', 3, /line 6: Day,Text,Fee.* "header"/],
    ['a table right below', `${TABLE}⏎Day,Text,Fee⏎2024-06-01,Card,1.50`, 'Day', 3, /line 5: Day,Text,Fee/],
    ['a row of words after a gap', 'Item,Qty,Fee⏎Tea,1,2.5⏎⏎Jam,many,ask⏎Oil,2,3.5', 'Item', 3, /line 4 .* "header"/],
    ['names that are shares', 'Name,Mean,2.5%,97.5%⏎x,1.2,0.7,2.1⏎y,1.4,0.9,2.2', 'Name', 2, /line 1 .* "header"/],
    ['a header on a new page', `${TABLE}⏎⏎${TABLE}`, 'Day', 6],
    ['a row that could be a header', `${TABLE}⏎⏎,Gift,secret⏎${ROWS}`, 'Day', 7, /line 6 .* "header"/],
    ['metadata', 'Name,Rate⏎Code,X1⏎Unit,%⏎Notes,⏎2021,1.5⏎2022,2.5⏎2023,3.5', 'Name', 3, /line 2: Code,X1/],
    [
      'metadata that is wanted',
      'Name,Rate⏎Code,X1⏎Unit,%⏎Notes,⏎2021,1.5⏎2022,2.5⏎2023,3.5',
      'Name',
      6,
      undefined,
      '1',
    ],
    ['first rows with no value', 'Firm,Sum⏎Acme,open⏎Bolt,open⏎Cog,open⏎Dyn,1⏎Eon,2⏎Fir,3⏎Gem,4', 'Firm', 7],
    ['lines at both ends', `Item,Fee⏎Card,1.50⏎⏎${TABLE}⏎⏎Source: Acme`, 'Day', 3, /Item,Fee.* Under .* Acme/],
  ]) {
    it(`loses nothing in silence with ${name}`, async () => {
      const answer = await read(text.replaceAll('⏎', '\n'), { header });
      assert.deepEqual([answer.fields[0], answer.rows.length], [fields, count]);
      assert.match(translate(answer.note ?? '', 'en'), note ?? /^$/);
    });
  }

  it('can be named by its line, or denied', async () => {
    assert.equal(await linesOf('"The" title⏎a;b⏎1;7⏎2;3', { header: '3' }), '1|7⏎2|3');
    assert.equal(await linesOf('a,b⏎c,d,e', { header: 'none' }), 'Column 1|Column 2|Column 3⏎a|b|⏎c|d|e');
    for (const header of ['2', '9']) await assert.rejects(linesOf('a,b⏎⏎1,2', { header }), /"header" names, is empty/);
  });

  it('is listed if no declared column matches it', async () => {
    for (const text of ['Day,Sum\nx,1', '[{"Day":"x","Sum":1}]']) {
      await refuses(text, /No column matches the data, which has: "Day", "Sum"/, { columns: [{ field: 'date' }] });
      assert.equal((await rowsOf(text, { columns: [{ field: 'date', isRendered: true }] })).length, 1);
    }
  });

  it('has notes under its table told of, and short rows kept', async () => {
    const { rows, note } = await read('Year,Sum\n2023,1\n\nNo count\n2024,2\n\nSource: Acme, Bolt, Cog\nRounded.');
    assert.deepEqual(
      rows.map(({ Sum }) => Sum),
      [1, undefined, 2],
    );
    assert.equal(translate(note, 'en'), 'Under the table, from line 7: Source: Acme, Bolt, Cog · Rounded.');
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

  it('reads the dates of a file in one order', async () => {
    for (const columns of [[], ['start', 'end'].map((field) => ({ field, ...date }))]) {
      const rows = await rowsOf('end,start\n01/04/2024,25/03/2024', { locale: 'en-US', columns });
      assert.deepEqual(rows, [{ start: '2024-03-25', end: '2024-04-01' }]);
    }
  });

  it('puts a year of two digits first only where that is the custom', async () => {
    for (const [locale, ...cells] of [
      ['ja', '04-Mar-24'],
      ['ja', 'Mar 4, 24'],
      ['ja', '24/03/04'],
      ['ja', '24.03.04', '24.03.05'],
      ['en-CA', '04.03.24'],
      ['en-CA', '24-03-04'],
      ['sv', '04/03/24', '14/03/24'],
    ]) {
      assert.equal((await column(cells, date, locale))[0], '2024-03-04', `${locale} ${cells}`);
    }
  });

  it('reads signs, and keeps a text that says more than its value', async () => {
    assert.deepEqual(await column(['+12,50', '3,00-']), [12.5, -3]);
    for (const sizes of [
      { '$1,150.00': 1150, '-$9.00': -9, '($2.00)': -2, 0: 0 },
      { '12,50 EUR': 12.5, '-1.003,00 EUR': -1003 },
      { 'Rs.100': 100, 'Rs. 12,34,567': 1234567 },
      { '7%': 0.07, '-12.5 %': -0.125 },
      { '80.00 Dr': -80, '9.00 Cr': 9 },
      { '80.00': 80, '80.00 CR': -80 },
      { 1.1: 1.1, '1.10': 1.1 },
      { '(1,25)': -1.25, '1.000+': 1000 },
      { '80,000円': 80000, '500円': 500 },
      { '1,234': 1234, 5: 5 },
      { '22.02.18': '2018-02-22' },
      { '12,50 S': -12.5, '1.500,00 H': 1500, '3,00S': -3 },
      { '2023.10': '2023-10-01', 2024.01: '2024-01-01' },
      { '01.2024': '2024-01-01', '3/2024': '2024-03-01' },
      { 'Dec-23': '2023-12-01', 'March 2024': '2024-03-01' },
      {
        'Jan 2, 2024 1:05:00 PM PST': '2024-01-02T13:05:00-08:00',
        'Jul 2, 2024 1:05 AM CDT': '2024-07-02T01:05-05:00',
      },
    ]) {
      const { rows, findings } = await read(
        `k;v\n${Object.keys(sizes)
          .map((text) => `a;${text}\n`)
          .join('')}`,
      );
      assert.deepEqual(Object.fromEntries(rows.map(({ v }) => [v, findings.get('v').notation.read(v)])), sizes);
    }
    for (const cells of [
      '$5\n€7',
      '+49\n+44',
      '(1)\n(2)',
      '5\n7%',
      'AMD64\nAMD32',
      'TRUE\ntrue',
      '34 S\n5 H',
      'Jan 24\nFeb 12',
    ]) {
      assert.deepEqual(await read(`v\n${cells}`), { fields: ['v'], rows: cells.split('\n').map((v) => ({ v })) });
    }
  });

  it('sorts dates in an open order by the language, and keeps them as written', async () => {
    for (const [locale, day] of Object.entries({ 'en-US': '2024-01-02', 'en-GB': '2024-02-01', ja: undefined })) {
      const { rows, findings } = await read('k,v\na,01/02/2024', { locale });
      assert.deepEqual([rows[0].v, findings?.get('v').notation.read(rows[0].v)], ['01/02/2024', day]);
    }
  });

  it('keeps a code with a dot, and finds the decimals that a column fills up', async () => {
    const { rows, findings } = await read('Artikel;a;b;c\n100.200;1.200,00;3,5;1,5\n100.310;3,25;1.200,00;2,25');
    assert.equal(rows[0].Artikel, '100.200');
    assert.deepEqual(
      [...'abc'].map((field) => findings.get(field)?.decimals),
      [2, 2, undefined],
    );
  });

  it('gives an entry the unit of its column, and refuses another', async () => {
    const { findings } = await read('a;b\n$1,150.00;12,50 EUR');
    const [dollars, euros] = ['a', 'b'].map((field) => findings.get(field).notation.accept);
    const entries = [dollars('-5'), dollars(' $7.10'), dollars(''), euros('3,5')];
    assert.deepEqual(
      entries.map(({ value }) => value),
      ['-$5', '$7.10', '', '3,5 EUR'],
    );
    for (const text of ['€5', '1,5', 'five']) {
      assert.equal(translate(dollars(text).problem, 'en'), 'Enter a number, such as $1,150.00.');
    }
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

  it('reads a pair of counts and rows', async () => {
    for (const rowsKey of ['', '1']) {
      assert.deepEqual(await read('[{"total":9},[{"a":1}]]', { rowsKey }), { rows: [{ a: 1 }], total: 9 });
    }
    assert.deepEqual(await rowsOf('[{"list":[{"a":1}]}]', { rowsKey: '0.list' }), [{ a: 1 }]);
  });

  it('reads an array of arrays, with or without a header', async () => {
    assert.deepEqual(await rowsOf('[["a","a"],["x",1],["y",2,3]]'), [
      { a: 'x', 'a 2': 1 },
      { a: 'y', 'a 2': 2, 'Column 3': 3 },
    ]);
    assert.deepEqual(await rowsOf('[["x","1.5"]]'), [{ 'Column 1': 'x', 'Column 2': '1.5' }]);
    assert.deepEqual(await rowsOf('[["x"]]', { header: 'none' }), [{ 'Column 1': 'x' }]);
    await refuses('[["x"]]', /"header" names, is empty/, { header: '2' });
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
