import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { parseListParams } from './list-params.js';

function ask(template, request = {}, own = '') {
  const parameters = new URLSearchParams(own);
  const plain = { offset: 50, limit: 25, page: 3, sort: [], filters: {}, query: '', searchFields: [] };
  parseListParams(template)({ ...plain, ...request }, parameters);
  return Object.fromEntries(parameters);
}

const SORT = [
  { field: 'total', direction: 'desc' },
  { field: 'name', direction: 'asc' },
];

describe('list-params', () => {
  it('fills in a request, beside the parameters of the src', () => {
    const template = 'page={page}&per_page={limit}&sort={sort}&search={query}&view=full';
    const expected = { shop: '1', page: '3', per_page: '25', sort: '-total,name', search: 'a', view: 'full' };
    expect(ask(template, { sort: SORT, query: 'a' }, 'shop=1&page=9')).to.deep.equal(expected);
    expect(ask('p={page - 1}&from={offset}', { page: 1, offset: 0 })).to.deep.equal({ p: '0', from: '0' });
  });

  it('leaves out what is empty', () => {
    const template = 'order={field}:{direction}&q=*{query}*&s={sort}';
    expect(ask(template, {}, 's=name')).to.deep.equal({ s: 'name' });
    expect(ask(template, { sort: SORT.slice(0, 1) })).to.deep.equal({ order: 'total:desc', s: '-total' });
  });

  it('refuses what it would drop', () => {
    expect(() => ask('page={page}', { query: 'a' })).to.throw('cannot search');
    expect(() => ask('page={page}', { filters: { name: 'a' } })).to.throw('cannot filter by “name”');
    expect(() => ask('by={field}', { sort: SORT.slice(0, 1) })).to.throw('cannot sort by “total”');
    expect(() => ask('by={field}&way={direction}', { sort: SORT })).to.throw('cannot sort by “name”');
  });

  it('reports a misspelt name at once', () => {
    expect(() => parseListParams('page={pgae}')).to.throw('Did you mean "page"?');
  });

  it('keeps any text one parameter', () => {
    const text = fc.string({ unit: fc.constantFrom(...'&=?#{}+%, a'), minLength: 1 });
    const staysText = (query) => void expect(ask('q={query}', { query })).to.deep.equal({ q: query });
    fc.assert(fc.property(text, staysText), { seed: 12 });
  });
});
