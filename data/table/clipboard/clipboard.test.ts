import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { runSliced } from '../../../core/slices.js';
import { copierOf, guard, unguard } from './cell-text.js';
import { readTsv, writeTsv } from './tsv.js';

const read = async (text) => runSliced(readTsv(text));
const awkward = fc.string({
  unit: fc.constantFrom('a', '"', '\t', '\r', '\n', ' ', "'", '=', '-', '😀'),
  maxLength: 8,
});

describe('clipboard text', () => {
  for (const [name, text, cells] of [
    ['Windows Excel, with its final line break', 'a\tb\r\nc\td\r\n', '[["a","b"],["c","d"]]'],
    ['Sheets, with none', 'a\tb\nc\td', '[["a","b"],["c","d"]]'],
    ['lone carriage returns', 'a\rb\r', '[["a"],["b"]]'],
    ['an empty last row', 'a\r\n\r\n', '[["a"],[""]]'],
    ['empty first and last cells, and spaces', '\t b \t', '[[""," b ",""]]'],
    ['quoted tabs, line breaks and quotes', '"a\tb"\t"c\nd"\t"5"" nail"', '[["a\\tb","c\\nd","5\\" nail"]]'],
    ['quotes that are only text', '"Big" Joe\t5" nail\t"open', '[["\\"Big\\" Joe","5\\" nail","\\"open"]]'],
    ['nothing', '', '[]'],
  ]) {
    it(`reads ${name}`, async () => assert.deepEqual(await read(text), JSON.parse(cells)));
  }

  it('reads back whatever it writes, also with the final line break of Excel', async () => {
    const tables = fc.array(fc.array(awkward, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(tables, async (rows) => {
      const text = writeTsv(rows);
      assert.equal(JSON.stringify(await read(text)), JSON.stringify(rows));
      if (!text.endsWith('\n')) assert.deepEqual(await read(`${text}\r\n`), await read(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('loses no letter of any text, and splits text with no quotes as a plain split does', async () => {
    const property = fc.asyncProperty(fc.array(awkward), async (parts) => {
      const text = parts.join('');
      const letters = (of) => of.replace(/["\t\r\n]/g, '');
      assert.equal(letters((await read(text)).flat().join('')), letters(text));
      const plain = text.replaceAll('"', '');
      const lines = plain ? plain.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/) : [];
      assert.deepEqual(
        await read(plain),
        lines.map((line) => line.split('\t')),
      );
    });
    await fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  it('takes a million cells, and refuses one more', async () => {
    assert.equal((await read('"a\t'.repeat(999_999)))[0].length, 1_000_000);
    await assert.rejects(read('\t'.repeat(1_000_000)), /1,000,000 cells/);
  });

  it('lets no text start a formula, and gets each text back', () => {
    const property = fc.property(awkward, (text) => !/^[=+\-@\t\r]/.test(guard(text)) && unguard(guard(text)) === text);
    fc.assert(property, { seed: 3, numRuns: 1000 });
    assert.deepEqual(['=1', '+1', '-1', '@a', "'tis"].map(guard), ["'=1", "'+1", "'-1", "'@a", "'tis"]);
  });

  it('copies values as a spreadsheet reads them', () => {
    const copy = (type, value, locale = 'en-US') => copierOf({ field: 'a', type, locale })(value);
    assert.equal(copy('number', -1234.5), '-1234.5');
    assert.equal(copy('number', '-1234.50', 'sv-SE'), '-1234,50');
    assert.equal(copy('number', '-2+3'), "'-2+3");
    assert.equal(copy('number', null), '');
    assert.equal(copy('text', ['=1', 2]), "'=1, 2");
    assert.equal(copy('boolean', 0), 'FALSE');
    assert.equal(copy('date', '2024-03-04T14:30'), '2024-03-04 14:30');
    assert.equal(copy('date', new Date(2024, 2, 4, 14, 30, 5)), '2024-03-04 14:30:05');
  });
});
