import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { runSliced } from '../../../core/slices.js';
import { sumOf } from '../../../core/text/exact-sum.js';
import { typeColumns } from '../../reading/inference/column-types.js';
import { aggregateRows } from './aggregate.js';
import { writerLike } from './amount-writer.js';

async function aggregateOf(aggregate, cells, spec = {}) {
  const rows = cells.map((cell) => ({ cell }));
  const specs = [{ id: 'id', field: 'cell', type: 'number', locale: 'en', aggregate, ...spec }];
  const [aggregates] = await runSliced(aggregateRows({ rows }, specs));
  return aggregates.get('id');
}

/** What a file's reader finds for a column whose cells stay text. */
async function notationOf(cells) {
  return (await runSliced(typeColumns([{ field: 'cell', cells }], { locale: 'en' }))).get('cell').notation;
}

describe('an exact sum', () => {
  it('is that of the amounts as they are written', () => {
    const amount = fc.tuple(fc.integer({ min: -1e8, max: 1e8 }), fc.integer({ min: 0, max: 4 }));
    const property = fc.property(fc.array(amount), (amounts) => {
      const units = amounts.reduce((sum, [digits, places]) => sum + digits * 10 ** (4 - places), 0);
      assert.equal(sumOf(amounts.map(([digits, places]) => Number(`${digits}e-${places}`))), Number(`${units}e-4`));
    });
    fc.assert(property, { seed: 15 });
  });

  it('takes numbers that are no amounts too', () => {
    const sums = [Array(3000).fill(1 / 3), [1e20, 0.5, -1e20], [1, Infinity], [1e-20, 1e-20]].map(sumOf);
    assert.deepEqual(sums, [1000, 0.5, Infinity, 2e-20]);
  });
});

describe('an aggregate', () => {
  it('passes over empty cells, and counts those that it cannot read', async () => {
    const cells = [0.1, '0.20', null, '', 'n/a'];
    assert.deepEqual(await aggregateOf('sum', cells), { value: 0.3, unread: 1 });
    assert.deepEqual(await aggregateOf('average', cells), { value: 0.15, unread: 1 });
    assert.deepEqual(await aggregateOf('max', cells), { value: 0.2, cell: '0.20', unread: 1 });
    assert.deepEqual(await aggregateOf('count', cells), { value: 3 });
    assert.deepEqual(await aggregateOf('sum', ['n/a']), { value: null, unread: 1 });
  });

  it("reads a server's decimals in a column that is taken for text, amounts, and dates", async () => {
    assert.deepEqual(await aggregateOf('sum', ['19.90', '0.10'], { type: 'text', parsed: true }), { value: 20 });
    const amounts = ['$1,150.00', '$0.10', '($0.30)'];
    assert.deepEqual(await aggregateOf('sum', amounts, { notation: await notationOf(amounts) }), { value: 1149.8 });
    assert.equal(
      (await aggregateOf('min', ['2024-03-05', '2023-12-31T10:00'], { type: 'date' })).value,
      '2023-12-31T10:00',
    );
  });

  it('gives a function the values and the rows, and reports its failure once', async (t) => {
    const { value } = await aggregateOf((values, rows) => [values, rows.length], ['2', null, 3]);
    assert.deepEqual(value, [[2, 3], 3]);
    const logged = t.mock.method(console, 'error', () => {});
    const broken = () => assert.fail('Broken');
    assert.deepEqual(
      [await aggregateOf(broken, [1]), await aggregateOf(broken, [2])],
      [{ value: null }, { value: null }],
    );
    assert.equal(logged.mock.callCount(), 1);
  });

  it('is written as the amounts of its column are', async () => {
    const write = async (cells, value) => writerLike(cells, await notationOf(cells))(value);
    assert.equal(await write(['$5.00', '$1,150.00'], 12300.5), '$12,300.50');
    assert.equal(await write(['$5.00', '-$1.25'], -1300), '-$1,300.00');
    assert.equal(await write(['12,50 €', '7,00 €'], 1234.5), '1.234,50 €');
    assert.equal(await write(['¥1,200', '¥1,300,000'], 2500), '¥2,500');
  });
});
