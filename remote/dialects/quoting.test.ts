/** Whatever is typed, a server finds exactly the rows that contain it. */
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import jsonServer from 'json-server';
import { odataRows } from '../../testing/queries/odata.js';
import { postgrestRows } from '../../testing/queries/postgrest.js';
import { DIALECTS } from './named.js';

const PIECES = [...`aB é日'",.:()[]{}*%_\\^$+?|&=#/;`, '%27', ' or ', "') or ('", '\\"'];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 });

/** A text to look for, and rows: some hold it, some hold a near miss that a wildcard would match, some anything. */
const cases = fc
  .tuple(
    text.map((typed) => typed.trim()).filter(Boolean),
    fc.array(fc.tuple(text, text), { minLength: 3, maxLength: 6 }),
  )
  .map(([typed, pairs]) => {
    const middles = [typed.toUpperCase(), typed.replace(/[^a-z]/i, 'x'), ''];
    const names = pairs.map(([start, end], index) => start + middles[index % 3] + end);
    const rows = names.flatMap((name) => ['yes', 'no'].map((own) => ({ name, own })));
    return { typed, rows: rows.map((row) => ({ ...row, other: '' })) };
  });

describe('typed text stays text', () => {
  const router = jsonServer.router({ rows: [] });
  let server;
  before(() => new Promise((resolve) => (server = jsonServer.create().use(router).listen(0, '127.0.0.1', resolve))));
  after(() => server.close().closeAllConnections());

  async function jsonServerRows(rows, parameters) {
    router.db.setState({ rows });
    return (await fetch(`http://127.0.0.1:${server.address().port}/rows?${parameters}`)).json();
  }

  const asFilter = (typed) => ({ filters: { name: typed } });
  const asSearch = (query) => ({ query, searchFields: ['other', 'name'] });
  const LANGUAGES = [
    ['json-server', 'a filter', asFilter, 'own=yes', jsonServerRows],
    ['json-server', 'a filter beside an own pattern', asFilter, 'own=yes&name_like=^|x', jsonServerRows],
    ['odata', 'a filter', asFilter, "$filter=own eq 'yes' or own eq 'maybe'", odataRows],
    ['odata', 'a search', asSearch, "$filter=own eq 'yes'", odataRows],
    ['postgrest', 'a filter', asFilter, 'own=eq.yes', postgrestRows],
    ['postgrest', 'a search', asSearch, 'or=(own.eq.yes,own.eq.maybe)', postgrestRows],
  ];

  for (const [name, what, requestOf, own, read] of LANGUAGES) {
    it(`in ${what} for ${name}`, async () => {
      const property = fc.asyncProperty(cases, async ({ typed, rows }) => {
        const parameters = new URLSearchParams(own);
        const request = { offset: 0, limit: 99, page: 1, sort: [], filters: {}, query: '', ...requestOf(typed) };
        DIALECTS[name].list(request, parameters);
        const wanted = rows.filter((row) => row.own === 'yes' && row.name.toLowerCase().includes(typed.toLowerCase()));
        expect(await read(rows, new URLSearchParams(`${parameters}`))).to.deep.equal(wanted);
      });
      await fc.assert(property, { seed: 1, numRuns: 300 });
    });
  }

  for (const [name, , , own, read] of LANGUAGES.filter(([, what]) => what === 'a filter')) {
    it(`in a list of values for ${name}`, async () => {
      const names = fc.uniqueArray(text.filter(Boolean), { minLength: 4, maxLength: 6 });
      const property = fc.asyncProperty(names, fc.boolean(), async (all, wantsEmpty) => {
        const rows = [...all, null].flatMap((name) => ['yes', 'no'].map((own) => ({ name, own })));
        const chosen = [...all.slice(0, 2), ...(wantsEmpty && name !== 'json-server' ? [null] : [])];
        const parameters = new URLSearchParams(own);
        DIALECTS[name].list({ offset: 0, limit: 99, sort: [], query: '', ...asFilter(chosen) }, parameters);
        const wanted = rows.filter((row) => row.own === 'yes' && chosen.includes(row.name));
        expect(await read(rows, new URLSearchParams(`${parameters}`))).to.deep.equal(wanted);
      });
      await fc.assert(property, { seed: 1, numRuns: 60 });
    });
  }

  it('while an own pattern of json-server still holds', async () => {
    const parameters = new URLSearchParams('name_like=^a&name_like=z$');
    DIALECTS['json-server'].list({ offset: 0, limit: 9, sort: [], ...asFilter('.') }, parameters);
    const rows = ['a.', '.z', 'b.', 'az'].map((name) => ({ name }));
    expect(await jsonServerRows(rows, parameters)).to.deep.equal(rows.slice(0, 2));
  });
});
