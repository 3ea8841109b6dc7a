import { deferred } from '../../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  press,
  record,
  stubFetch,
  textOf,
  until,
} from '../../../testing/index.js';
import { cellOf, headersOf, isInView, linesOf, numbered, scrollerOf, showTable } from '../../../testing/table.js';
import '../index.js';

/** A table over `count` rows. `server.before` may delay or fail an answer. */
async function paged(count, attributes = '', content = '') {
  const server = { rows: numbered(count), offsets: [], before: () => {} };
  const dataSource = async ({ offset, limit, sort }) => {
    server.offsets.push(offset);
    await server.before(offset);
    const rows = sort[0]?.direction === 'desc' ? server.rows.toReversed() : server.rows;
    return { rows: structuredClone(rows.slice(offset, offset + limit)), total: rows.length };
  };
  const table = await showTable(`row-key="id" selection-mode="multiple" ${attributes}`, { dataSource }, content);
  return { table, server };
}

const selected = (table) => table.selection.map(({ id }) => id);
const placeholders = (table) => deepAll('[part~=placeholder]', table).length;

describe('g-table: paging', () => {
  it('shows placeholders until the page in view arrives, and asks for none on the way', async () => {
    const { table, server } = await paged(5000);
    expect([linesOf(table)[0], table.state.count, scrollerOf(table).ariaRowCount]).to.deep.equal([
      '0|Row 0',
      5000,
      '5001',
    ]);
    const answer = deferred();
    server.before = () => answer;
    scrollerOf(table).scrollTop = 1e6;
    await until(() => placeholders(table) > 5 && table.state.loading);
    await expectAccessible(table);
    answer.resolve();
    await table.settled;
    expect([isInView(table, 'Row 4999'), placeholders(table), server.offsets]).to.deep.equal([true, 0, [0, 4900]]);
  });

  it('says why a page failed, and retries it', async () => {
    const { table, server } = await paged(5000);
    server.before = () => Promise.reject(new Error('The disk is full.'));
    scrollerOf(table).scrollTop = 1e6;
    await until(() => deep('[role=alert]', table));
    expect(textOf(deep('[role=alert]', table))).to.include('The disk is full.');
    server.before = () => {};
    await click(deep('[part=error] button', table));
    await table.settled;
    expect([!!cellOf(table, 'Row 4998'), deep('[role=alert]', table)]).to.deep.equal([true, undefined]);
  });

  it('selects up to a row that has yet to load, with one event', async () => {
    const { table } = await paged(450);
    await click(cellOf(table, 'Row 2'));
    const events = record(table, 'g-selection-change');
    await press('Control+Shift+End');
    await table.settled;
    expect([selected(table).length, events.length, textOf(focusedElement())]).to.deep.equal([448, 1, 'Row 449']);
  });

  it('refuses to select more rows than it can hold', async () => {
    const { table } = await paged(20_000);
    await click(cellOf(table, 'Row 2'));
    await press('Control+a');
    await table.settled;
    expect(textOf(table)).to.include('20,000 rows are more than the 10,000');
    expect(selected(table)).to.deep.equal([2]);
  });

  it('does not check the header’s box while rows that are not loaded are unselected', async () => {
    const { table } = await paged(300, 'checkboxes');
    table.selection = table.viewRows;
    await table.settled;
    const box = deep('[part=header] input', table);
    expect([box.checked, box.indeterminate]).to.deep.equal([false, true]);
    await click(box);
    await table.settled;
    expect([box.checked, table.selection.length]).to.deep.equal([true, 300]);
  });

  it('keeps selection and focus by key through a sort, a reload and a new function', async () => {
    const { table, server } = await paged(500);
    await click(cellOf(table, 'Row 2'));
    table.sort = [{ field: 'id', direction: 'desc' }];
    await table.settled;
    expect([linesOf(table)[0], selected(table), deepAll('[part~=selected]', table)]).to.deep.equal([
      '499|Row 499',
      [2],
      [],
    ]);
    table.sort = [];
    server.rows.unshift({ id: -1, name: 'New' });
    await table.reload();
    const { dataSource } = table;
    table.dataSource = (request) => dataSource(request);
    await table.settled;
    expect([table.state.count, selected(table), textOf(focusedElement())]).to.deep.equal([501, [2], 'Row 2']);
    await click(cellOf(table, 'Row 2'));
    server.rows.splice(3, 1);
    await table.reload();
    expect([selected(table), textOf(focusedElement())]).to.deep.equal([[], 'Row 3']);
  });

  it('extends a range from the anchor’s record, wherever the server’s sort has put it', async () => {
    const { table } = await paged(8);
    await click(cellOf(table, 'Row 1'));
    table.sort = [{ field: 'id', direction: 'desc' }];
    await table.settled;
    await click(cellOf(table, 'Row 3'), { holding: 'Shift' });
    await table.settled;
    expect(selected(table)).to.have.members([1, 2, 3]);
  });

  it('sends its state to a server, follows expressions in src, and aborts a stale request', async () => {
    const requests = stubFetch(({ url }) =>
      url.includes('slow') ? deferred() : Response.json({ rows: numbered(2), total: 2 }),
    );
    const { $ } = await fixture(`<input id="team" value="a b" aria-label="Team">
      <g-table label="People" src="/people?team={team.value}" paging="server" page-size="20" row-key="id"></g-table>`);
    const table = $('g-table');
    await table.settled;
    table.query = 'slow';
    await until(() => requests.at(-1).url.includes('slow'));
    Object.assign(table, { query: 'é', filters: { name: 'Row' } });
    await table.settled;
    await click(headersOf(table)[1]);
    await table.settled;
    expect(requests.map(({ url }) => decodeURIComponent(new URL(url).search))).to.deep.equal([
      '?team=a b&offset=0&limit=20',
      '?team=a b&offset=0&limit=20&q=slow',
      '?team=a b&offset=0&limit=20&q=é&filter[name]=Row',
      '?team=a b&offset=0&limit=20&sort=name:asc&q=é&filter[name]=Row',
    ]);
    expect(requests[1].signal.aborted).to.equal(true);
  });

  it('tells an empty source from an empty search', async () => {
    const { table } = await paged(0, '', '<g-column field="name"></g-column>');
    expect(textOf(table)).to.include('Nothing to show');
    table.query = 'x';
    await table.settled;
    expect(textOf(table)).to.include('Nothing matches');
  });

  it('rests while it is out of the page, and goes back to plain rows', async () => {
    const { table, server } = await paged(500);
    const { parentNode } = table;
    table.remove();
    await Promise.resolve();
    server.rows.length = 3;
    await table.reload();
    expect(server.offsets).to.deep.equal([0]);
    parentNode.append(table);
    await table.settled;
    expect(table.state.count).to.equal(3);
    Object.assign(table, { dataSource: null, rows: numbered(1) });
    await table.settled;
    expect(linesOf(table)).to.deep.equal(['0|Row 0']);
  });

  it('reports a wrong page size', async () => {
    await paged(1, 'page-size="0"');
    await expectErrors('"page-size" must be');
    await paged(1, 'page-size="10000"');
    await paged(1, 'page-size="10001"');
    await expectErrors('from 1 to 10,000');
  });
});

describe('g-table: updateRows', () => {
  const column = '<g-column field="name" editable></g-column>';
  const kinds = {
    plain: () => showTable('row-key="id"', { rows: numbered(500) }, column),
    paged: async () => (await paged(500, '', column)).table,
    tree: async () => {
      const rows = [{ id: -1, name: 'All', rows: numbered(500) }];
      const table = await showTable('row-key="id" children="rows"', { rows }, column);
      await table.expandAll();
      return table;
    },
  };

  for (const [kind, show] of Object.entries(kinds)) {
    it(`keeps scroll position, focus, selection and an open edit among ${kind} rows`, async () => {
      const table = await show();
      await click(cellOf(table, 'Row 0'));
      await press('Control+End', 'ArrowUp');
      await table.settled;
      const { scrollTop } = scrollerOf(table);
      table.updateRows([{ id: 498, name: 'Changed' }]);
      await table.settled;
      expect([textOf(focusedElement()), table.selected.name]).to.deep.equal(['Changed', 'Changed']);
      await press('F2');
      await until(() => focusedElement().localName === 'input');
      await press('End', 'x');
      table.updateRows([
        { id: 498, name: 'Again' },
        { id: 499, name: 'Last' },
      ]);
      await table.settled;
      expect([focusedElement().value, isInView(table, 'Last')]).to.deep.equal(['Changedx', true]);
      expect(scrollerOf(table).scrollTop).to.equal(scrollTop);
    });
  }
});
