import { click, deepAll, expect, fixture, press, textOf } from '../../testing/index.js';
import { persistKey } from '../../testing/layout.js';
import './index.js';

async function mount(key, fields = ['a', 'b']) {
  const columns = fields.map((field) => `<g-column field="${field}" label="${field}" sortable></g-column>`).join('');
  const table = (await fixture(`<g-table label="T" persist="${key}" style="height: 120px">${columns}</g-table>`)).$(
    'g-table',
  );
  table.rows = [2, 1].map((value) => Object.fromEntries(fields.map((field) => [field, value])));
  await table.settled;
  return table;
}
const headers = (table) => deepAll('[role=columnheader]', table);

describe('g-table with persist', () => {
  it('remembers the sort and the order of the columns, and forgets a column that has gone', async () => {
    const key = persistKey();
    const first = await mount(key);
    await click(headers(first)[0]);
    await first.settled;
    await press('Shift+ArrowRight');
    const second = await mount(key);
    expect([headers(second).map(textOf), second.viewRows[0].a]).to.deep.equal([['b', 'a'], 1]);
    expect((await mount(key, ['b'])).sort).to.deep.equal([]);
  });

  it('shrugs off stored settings that are wrong', async () => {
    const key = persistKey();
    localStorage.setItem(
      `guiraffe:table:${key}`,
      '{"version":1,"data":{"sort":[null,{"field":"a","direction":"up"}],"columnLayout":[5]}}',
    );
    expect(headers(await mount(key)).map(textOf)).to.deep.equal(['a', 'b']);
  });
});
