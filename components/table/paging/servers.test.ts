import { defineApi } from '../../../remote/index.js';
import { deferred } from '../../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  expect,
  expectAccessible,
  expectErrors,
  focusedElement,
  press,
  stubFetch,
  textOf,
  until,
} from '../../../testing/index.js';
import { answerPage, DJANGO_CURSOR, DJANGO_PAGES, UNCOUNTED } from '../../../testing/pagers.js';
import { cellOf, isInView, linesOf, numbered, scrollerOf, showTable } from '../../../testing/table.js';
import '../index.js';

const PAGED = 'src="/api/rows/" paging="server" row-key="id" selection-mode="multiple"';

function serve(rows, pager) {
  afterTest(defineApi({ base: '/api/', dialect: 'django' }));
  return stubFetch(({ url }) => answerPage(url, rows, pager));
}

async function scrollToEnd(table) {
  await until(() => {
    scrollerOf(table).scrollTop = 1e6;
    return scrollerOf(table).ariaRowCount !== '-1';
  });
  scrollerOf(table).scrollTop = 1e6;
  await table.settled;
}

describe('g-table: a src that is not paged', () => {
  it('follows next links, and asks the server for each page on reload', async () => {
    const requests = serve(numbered(60), DJANGO_PAGES);
    const table = await showTable('src="/api/rows/"');
    expect([table.rows, deep('[part=shortfall]', table)]).to.deep.equal([numbered(60), undefined]);
    await table.reload();
    expect(requests.map(({ cache }) => cache).join()).to.equal('default,default,default,no-cache,no-cache,no-cache');
  });

  it('says how many rows it shows of how many, until it has them all', async () => {
    const rows = numbered(2500);
    serve(rows, { fixed: 25, total: 'body' });
    const table = await showTable('src="/api/rows/"');
    expect(textOf(deep('[part=shortfall]', table))).to.equal('Showing 25 of 2,500.');
    await expectAccessible(table);
    rows.length = 20;
    await table.reload();
    expect(deep('[part=shortfall]', table)).to.equal(undefined);
  });

  for (const paging of ['none', 'server']) {
    it(`asks for rows-key where an answer has several lists, with paging="${paging}"`, async () => {
      stubFetch(() => Response.json({ data: { users: numbered(1), roles: [{ id: 7 }], total: 1 } }));
      const table = await showTable(`src="/rows" paging="${paging}"`);
      expect(textOf(deep('[role=alert]', table))).to.include('"rows-key"');
      table.setAttribute('rows-key', 'data.users');
      await table.settled;
      expect([linesOf(table), deep('[role=alert]', table)]).to.deep.equal([['0|Row 0'], undefined]);
    });
  }

  it('shows an error that stands beside an empty list', async () => {
    stubFetch(() => Response.json({ error: 'Token expired', data: [] }));
    expect(textOf(deep('[role=alert]', await showTable('src="/rows"')))).to.include('Token expired');
  });
});

describe('g-table: pages through a dialect', () => {
  it('paints from one request, reaches the end, and asks the server on reload', async () => {
    const requests = serve(numbered(250), DJANGO_PAGES);
    const { fetch } = window;
    const rest = deferred();
    window.fetch = async (...request) => {
      if (requests.length) await rest;
      return fetch(...request);
    };
    const shown = showTable(PAGED);
    await until(() => cellOf(document.body, 'Row 0'));
    rest.resolve();
    const table = await shown;
    expect([table.state.count, scrollerOf(table).ariaRowCount]).to.deep.equal([250, '251']);
    await click(cellOf(table, 'Row 1'));
    await press('Control+End');
    await table.settled;
    expect([textOf(focusedElement()), table.selected.id]).to.deep.equal(['Row 249', 249]);
    const before = requests.length;
    await table.reload();
    expect(new Set(requests.slice(before).map(({ cache }) => cache))).to.deep.equal(new Set(['no-cache']));
    expect(isInView(table, 'Row 249')).to.equal(true);
  });

  it('reports once that the server ignores a filter', async () => {
    serve(numbered(250), DJANGO_PAGES);
    const table = await showTable(PAGED, { filters: { name: 'Oslo' } });
    await table.reload();
    await expectErrors('ignore the filter on "name"');
  });
});

describe('g-table: pages with no total', () => {
  const kinds = {
    'a cursor': (rows) => {
      serve(rows, DJANGO_CURSOR);
      return showTable(`${PAGED} checkboxes`);
    },
    offsets: (rows) => {
      serve(rows, UNCOUNTED);
      return showTable(`${PAGED} checkboxes page-size="50"`);
    },
    'a function': (rows) => {
      const dataSource = ({ offset, limit }) => ({ rows: structuredClone(rows.slice(offset, offset + limit)) });
      return showTable('row-key="id" selection-mode="multiple" checkboxes page-size="50"', { dataSource });
    },
  };

  for (const [kind, show] of Object.entries(kinds)) {
    it(`loads on by ${kind} as it is scrolled, and keeps its place on reload`, async () => {
      const rows = numbered(130);
      const table = await show(rows);
      expect([table.state.count, scrollerOf(table).ariaRowCount]).to.deep.equal([50, '-1']);
      expect(() => table.toCsv()).to.throw('Pages are missing');
      await expectAccessible(table);
      await scrollToEnd(table);
      await until(() => isInView(table, 'Row 129'));
      expect(table.viewRows).to.deep.equal(rows);
      const { scrollTop } = scrollerOf(table);
      rows[128] = { id: 128, name: 'Changed' };
      await table.reload();
      expect([isInView(table, 'Changed'), scrollerOf(table).scrollTop, table.state.count]).to.deep.equal([
        true,
        scrollTop,
        130,
      ]);
    });

    it(`selects all rows by ${kind}, and not just those that are loaded`, async () => {
      const table = await show(numbered(130));
      table.selection = table.viewRows;
      await table.settled;
      const box = deep('[part=header] input', table);
      expect([box.checked, box.indeterminate]).to.deep.equal([false, true]);
      await click(box);
      await table.settled;
      expect([box.checked, table.selection.length]).to.deep.equal([true, 130]);
    });
  }

  it('goes to the last row so far with Ctrl+End, and loads on from there', async () => {
    serve(numbered(130), UNCOUNTED);
    const table = await showTable(PAGED);
    await click(cellOf(table, 'Row 1'));
    for (const last of ['Row 99', 'Row 129']) {
      await press('Control+End');
      await table.settled;
      expect([textOf(focusedElement()), table.selected.name, table.state.count]).to.deep.equal([last, last, 130]);
    }
  });

  it('says why the next page failed, keeps its rows, and goes on after Retry', async () => {
    let isDown = true;
    const dataSource = ({ offset, limit }) => {
      if (offset && isDown) throw new Error('The disk is full.');
      return { rows: numbered(130).slice(offset, offset + limit) };
    };
    const table = await showTable('row-key="id"', { dataSource });
    scrollerOf(table).scrollTop = 1e6;
    await until(() => deep('[role=alert]', table));
    expect(table.state.count).to.equal(100);
    isDown = false;
    await click(deep('[part=error] button', table));
    await table.settled;
    expect([table.state.count, deep('[role=alert]', table)]).to.deep.equal([130, undefined]);
  });
});
