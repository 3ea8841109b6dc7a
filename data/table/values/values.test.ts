import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { runSliced } from '../../../core/slices.js';
import { plainlyFails } from '../../../remote/lists/ignored-filters.js';
import { OptionList } from '../../options/option-list.js';
import { formatterOf } from '../cells.js';
import { pageUrl, tidyCriteria } from '../paging/data-source.js';
import { filterRows } from '../stages/row-filter.js';
import { listedFormOf } from './cell-values.js';
import { ColumnOptions } from './column-options.js';
import { countValues, passingOthers } from './value-counts.js';

const columnOf = (type, options) => {
  const cell = { field: 'a', type, locale: 'en', options };
  return { ...cell, format: formatterOf(cell) };
};
const rowsOf = (...cells) => cells.map((a) => ({ a }));
const listed = async (...given) =>
  (await runSliced(countValues(...given))).map(({ label, count }) => `${label}:${count}`);
const optionsOf = (items, settings) => new ColumnOptions(OptionList.from(items), settings);

describe('the values of a column', () => {
  it('are listed in the order of their type, with the empty ones last and as one', async () => {
    expect(await listed(columnOf('number'), rowsOf(1000, null, 20, '20', '', 'n/a', undefined))).to.deep.equal([
      '20:2',
      '1,000:1',
      'n/a:1',
      ':3',
    ]);
  });

  it('start with the options, and keep those that are known', async () => {
    const options = optionsOf([
      { value: 'z', label: 'Zinc' },
      { value: 'i', label: 'Iron' },
    ]);
    const rows = rowsOf('i', ['i', 'b', 'i']);
    expect(await listed(columnOf('text', options), rows, undefined, ['a'])).to.deep.equal([
      'Zinc:0',
      'Iron:2',
      'a:0',
      'b:1',
    ]);
  });

  it('are counted in the rows that pass the other filters', async () => {
    const rows = [1, 2, 3].map((b) => ({ a: 'x', b }));
    const settings = { columns: [], locale: 'en', query: '', filters: { a: ['y'], b: { min: 2 } } };
    expect([...(await runSliced(passingOthers(rows, settings, 'a')))]).to.deep.equal([1, 2]);
  });

  it('each let exactly as many rows through as their count says, also after a trip through JSON', async () => {
    const value = fc.constantFrom(null, '', 0, '0', 'a', 'A', false, 1n, { id: 0 }, { b: 1 }, new Date(0), '__proto__');
    const cells = fc.array(fc.oneof(value, fc.array(value, { maxLength: 3 })));
    const property = fc.asyncProperty(cells, async (all) => {
      const [column, rows] = [columnOf('text'), rowsOf(...all)];
      for (const { value, count } of await runSliced(countValues(column, rows))) {
        const filter = JSON.parse(JSON.stringify([listedFormOf(value)]));
        expect(await runSliced(filterRows(rows, undefined, [{ filter, cells: [column] }]))).to.have.length(count);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('go to a server as a repeated parameter, and an empty list does not go', () => {
    const criteria = tidyCriteria({ sort: [], query: '', filters: { a: ['x,y', null, { id: 3 }], b: [] } });
    const { searchParams } = new URL(pageUrl('http://localhost/', { ...criteria, offset: 0, limit: 1 }));
    expect([Object.keys(criteria.filters), searchParams.getAll('filter[a][in]')]).to.deep.equal([
      ['a'],
      ['x,y', '', '3'],
    ]);
  });

  it('show that a server has ignored them only where that is plain', () => {
    const fails = (value) => plainlyFails(value, ['open', '2']);
    expect(['paid', 3, 'OPEN', 2, '2.00', { id: 2 }, null].map(fails)).to.deep.equal([
      true,
      true,
      ...Array(5).fill(false),
    ]);
  });
});

describe('the options of a column', () => {
  const customers = [
    { id: 1, name: 'Pine' },
    { id: 2, name: 'Pine' },
    { id: 3, name: 'Élan' },
    { id: 4, name: 'Gone', disabled: true },
  ];
  const options = optionsOf(customers);
  const idsFor = (text) => options.named(text).map(({ value }) => value.id);

  it('label an id, a record and a list, and leave an unknown value as it is', () => {
    const cells = [3, '3', { id: 3 }, [1, 3], 9, { id: 9, name: 'New' }, null];
    expect(cells.map(options.labelOf)).to.deep.equal(['Élan', 'Élan', 'Élan', 'Pine, Élan', '9', 'New', '']);
    expect(optionsOf([], { isPending: true }).labelOf(3)).to.equal('');
  });

  it('read back what they write, even if two have one label', () => {
    for (const id of [1, 2, 3]) expect(idsFor(options.textOf(id))).to.deep.equal([id]);
    expect([' elan ', '3', 'Pine', 'Gone', 'Oak'].map(idsFor)).to.deep.equal([[3], [3], [1, 2], [], []]);
  });

  it('read a list whose labels hold commas', () => {
    const sizes = optionsOf(['Big', 'Big, red', 'red', 'Small']);
    const read = (text) => sizes.eachNamed(text).map((found) => found.map(({ value }) => value).join());
    expect(read('small,Big, red, , red, Huge')).to.deep.equal(['Small', 'Big, red', 'red', '']);
  });

  it('give a value the form that the other cells have', () => {
    const likes = [7, '7', { id: 7 }, undefined];
    expect(likes.map((like) => options.cellValueOf({ value: customers[2] }, like))).to.deep.equal([
      3,
      '3',
      customers[2],
      3,
    ]);
    const fromAttributes = [
      ['2', 7],
      ['02', 7],
      ['false', true],
      ['', 7],
    ];
    expect(fromAttributes.map(([value, like]) => options.cellValueOf({ value }, like))).to.deep.equal([
      2,
      '02',
      false,
      null,
    ]);
  });
});
