import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runSliced } from '../../core/slices.js';
import { KeyFinder } from '../reading/key-finder.js';
import { formatterOf, readerOf } from './cells.js';
import { inferFields, inferType, labelOf } from './columns.js';
import { filterRows } from './stages/row-filter.js';

process.env.TZ = 'America/New_York';

describe('inferred columns', () => {
  it('have the fields of every sampled row, nested ones too', () => {
    const rows = [
      { id: 1, address: null },
      { id: 2, address: { city: 'Oslo' }, tags: ['a'] },
    ];
    assert.deepEqual(inferFields(rows), ['id', 'address.city', 'tags']);
  });

  it('have a field that starts far down', () => {
    const rows = Array.from({ length: 5000 }, (_, id) => ({ id, address: { city: 'Oslo' } }));
    rows[1234].note = 'late';
    rows[4321].address.zip = '0150';
    const finder = new KeyFinder();
    finder.search(rows);
    assert.deepEqual(inferFields(rows, finder.rows), ['id', 'address.city', 'note', 'address.zip']);
  });

  it('take the type of most values', () => {
    const typeOf = (...values) =>
      inferType(
        values.map((value) => ({ value })),
        'value',
      );
    assert.deepEqual(
      [typeOf(1, 'n/a', 2, null), typeOf('00501'), typeOf('2024-03-04'), typeOf(false), typeOf(null)],
      ['number', 'text', 'date', 'boolean', 'text'],
    );
  });

  it('look further for the type of a field that starts empty', () => {
    for (const length of [101, 50_000]) {
      const rows = Array.from({ length }, (_, index) => ({ value: index < length * 0.99 ? null : index }));
      assert.equal(inferType(rows, 'value'), 'number');
    }
  });

  it('get readable labels', () => {
    const labels = {
      firstName: 'First name',
      start_date: 'Start date',
      userId: 'User ID',
      'address.city': 'Address city',
      HTTPStatus: 'HTTP status',
      'Price (€)': 'Price (€)',
      'E-mail': 'E-mail',
      '0-4': '0-4',
      '2024-01': '2024-01',
      '-10': '-10',
      'age_5-9': 'age_5-9',
      größe: 'Größe',
    };
    for (const [field, label] of Object.entries(labels)) assert.equal(labelOf(field), label);
  });
});

describe('cells', () => {
  const show = (type, value, more) =>
    formatterOf({ field: 'value', type, locale: 'en-US', ...more })(value)?.replace(/\s/g, ' ');

  it('show the decimals of their file, and no groups in an account number', () => {
    const shown = [-1200, 0.1 + 0.2, 1.125].map((value) => show('number', value, { decimals: 2 }));
    assert.deepEqual(shown, ['-1,200.00', '0.30', '1.125']);
    for (const field of ['BLZ', 'Gegenkonto', 'Account']) assert.equal(show('number', 4400, { field }), '4400');
  });

  it('are found by an amount in any notation', async () => {
    const rows = [-1200, 1200, 12, 1200.5].map((sum) => ({ sum }));
    const cells = [{ field: 'sum', type: 'number', locale: 'en-US' }];
    const find = async (filter) => [...(await runSliced(filterRows(rows, undefined, [{ filter, cells }]), {}))];
    assert.deepEqual([await find('1.200,00'), await find('-1200.00')], [[0, 1], [0]]);
  });

  it('are read by name before path, and never from a prototype', () => {
    assert.equal(readerOf('a.b')({ 'a.b': 1, a: { b: 2 } }), 1);
    assert.equal(readerOf('Price [€]')({ 'Price [€]': 3 }), 3);
    assert.equal(readerOf('tags.app.example/tier')({ tags: { 'app.example/tier': 'web' } }), 'web');
    assert.equal(readerOf('constructor')({}), undefined);
  });

  it('show numbers with all their digits', () => {
    assert.equal(show('number', 1234.56789, { locale: 'de' }), '1.234,56789');
    assert.equal(show('number', 0.1 + 0.2), '0.3');
    assert.equal(show('number', 9007199254740991), '9,007,199,254,740,991');
    assert.equal(show('number', 1234567890123456789012345n), '1,234,567,890,123,456,789,012,345');
    assert.equal(show('number', '1234.5'), '1,234.5');
    for (const field of ['birthYear', 'Year Built', 'Order Number', 'invoice_no', 'Order #', 'Baujahr']) {
      assert.equal(show('number', 2024, { field }), '2024', field);
    }
    for (const field of ['Number of orders', 'Year to date', 'Piano']) {
      assert.equal(show('number', 2024, { field }), '2,024', field);
    }
  });

  it('shift only instants into the system zone', () => {
    assert.equal(show('date', '2000-01-01'), 'Jan 1, 2000');
    assert.equal(show('date', '2024-03-10T02:00'), 'Mar 10, 2024 2:00 AM');
    assert.equal(show('date', '2024-01-01T02:00:00Z'), 'Dec 31, 2023 9:00 PM');
  });

  it('give no text for a value of another type', () => {
    assert.equal(show('number', '12abc'), undefined);
    assert.equal(show('number', '1.5', { parsed: true }), undefined);
    assert.equal(show('date', '2024-02-30'), undefined);
    assert.equal(show('boolean', 'maybe'), undefined);
  });
});
