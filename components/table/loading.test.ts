import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  press,
  stubFetch,
  textOf,
  until,
} from '../../testing/index.js';
import { cellOf, headersOf, isInView, linesOf, numbered, people, scrollerOf, showTable } from '../../testing/table.js';
import '../action/index.js';
import '../button/index.js';
import '../data/index.js';
import '../form/index.js';
import '../text/index.js';
import './index.js';

describe('g-table: src', () => {
  it('formats timestamps that have a zone', async () => {
    stubFetch(() => new Response('at\n2024-03-15T12:00:00Z\n2024-03-15T13:00:00+01:00\n2024-03-15 12:00:00+00'));
    const table = await showTable('src="/log.csv"', {}, '<g-column field="at" type="date"></g-column>');
    expect(new Set(linesOf(table)).size).to.equal(1);
    expect(linesOf(table)[0]).to.match(/^Mar 1\d, 2024/);
  });

  it('goes through loading, failure, retry and empty', async () => {
    let answer = deferred();
    stubFetch(() => answer);
    const { $ } = await fixture('<g-table label="People" src="/people"><g-column field="name"></g-column></g-table>');
    const table = $('g-table');
    expect([table.state.loading, table.matches(':state(busy)')]).to.deep.equal([true, true]);
    expect(textOf(table)).to.include('Loading');
    answer.resolve(new Response('', { status: 500 }));
    await table.settled;
    expect(textOf(deep('[role=alert]', table))).to.include('500');
    await expectAccessible(table);
    answer = Response.json([]);
    await click(deep('button', table));
    await table.settled;
    expect(textOf(table)).to.equal('Name Nothing to show');
    expect(textOf(focusedElement())).to.equal('Name');
    await expectAccessible(table);
  });

  it('reads CSV by its columns’ types, and again for a column that comes later', async () => {
    stubFetch(() => new Response('Zip;Pay\n00501;1.234,5\n10115;n/a\n'));
    const table = await showTable('src="/people.csv"');
    expect(linesOf(table)[0]).to.match(/^00501\|/);
    table.append(Object.assign(document.createElement('g-column'), { field: 'pay', type: 'number' }));
    await table.settled;
    expect(linesOf(table)).to.deep.equal(['1,234.5', 'n/a']);
    expect(cellOf(table, 'n/a').ariaInvalid).to.equal('true');
  });

  for (const [format, body] of Object.entries({
    CSV: 'Price,Since,Day\n"$1,150.00",12-Jun-98,20240304\n$9.50,01-Feb-03,20240305\n-$20.00,30-Dec-97,20240306',
    JSON: JSON.stringify([
      { Price: '$1,150.00', Since: 'Jun 12 1998', Day: 20240304 },
      { Price: '$9.50', Since: 'Feb 1 2003', Day: 20240305 },
      { Price: '-$20.00', Since: 'Dec 30 1997', Day: 20240306 },
    ]),
  })) {
    it(`shows amounts and dates of ${format} as written, and sorts and filters them by size`, async () => {
      stubFetch(() => new Response(body));
      const table = await showTable('src="/prices"');
      const pricesWith = async (settings) => {
        await Object.assign(table, settings).settled;
        return table.viewRows.map(({ Price }) => Price).join(' ');
      };
      expect(linesOf(table)[0]).to.match(/^\$1,150\.00\|.*Jun.*98\|20240304$/);
      expect(cellOf(table, '$9.50').classList.contains('number-cell')).to.equal(true);
      expect(await pricesWith({ sort: [{ field: 'Price', direction: 'asc' }] })).to.equal('-$20.00 $9.50 $1,150.00');
      expect(await pricesWith({ sort: [{ field: 'Since', direction: 'asc' }] })).to.equal('-$20.00 $1,150.00 $9.50');
      expect(await pricesWith({ filters: { Price: { min: 0 }, Since: { max: '2000-01-01' } } })).to.equal('$1,150.00');
    });
  }

  it('edits an amount as it is written', async () => {
    stubFetch(() => new Response('Item,Price\nTea,"$1,150.00"\nMilk,$9.50'));
    const table = await showTable('src="/prices.csv"', {}, '<g-column field="Price" editable></g-column>');
    await click(cellOf(table, '$9.50'));
    await press('F2');
    await until(() => focusedElement().value === '$9.50');
    focusedElement().select();
    await press('7', 'Enter');
    await until(() => table.rows[1].Price === '$7');
  });

  it('reads again with a header and an encoding, and tells of notes under the table', async () => {
    const bytes = Uint8Array.from('\xc4\xe0,\xcd\xe5\xf2\nx,y\n\nSource: Acme', (letter) => letter.charCodeAt(0));
    stubFetch(() => new Response(bytes));
    const table = await showTable('src="/words.csv"');
    expect(textOf(deep('[role=alert]', table))).to.include('"encoding"');
    await Object.assign(table, { encoding: 'cp850' }).settled;
    expect(textOf(deep('[role=alert]', table))).to.include('"cp850"');
    await Object.assign(table, { encoding: 'windows-1251', header: 'none' }).settled;
    expect(linesOf(table)).to.deep.equal(['Да|Нет', 'x|y']);
    expect(textOf(deep('[part=shortfall]', table))).to.include('Source: Acme');
  });

  it('keeps scroll, focus and selection on reload, and the rows if that fails', async () => {
    let answer = () => Response.json(numbered(500));
    stubFetch(() => answer());
    const table = await showTable('src="/rows" row-key="id"');
    scrollerOf(table).scrollTop = 3200;
    await until(() => isInView(table, 'Row 105'));
    await click(cellOf(table, 'Row 105'));
    answer = () => Response.json(numbered(500).with(105, { id: 105, name: 'Changed' }).slice(1));
    await table.reload();
    expect([table.state.selected.name, textOf(focusedElement())]).to.deep.equal(['Changed', 'Changed']);
    expect(scrollerOf(table).scrollTop).to.equal(3200);
    answer = () => Promise.reject(new TypeError('offline'));
    await table.reload();
    expect(textOf(deep('[role=alert]', table))).to.include('could not be reached');
    expect(isInView(table, 'Changed')).to.equal(true);
  });

  it('follows a value in its URL, and drops stale answers', async () => {
    const slow = deferred();
    const requests = stubFetch(({ url }) => (url.endsWith('slow') ? slow : Response.json([{ name: 'new' }])));
    const { $ } = await fixture(
      '<input id="team" value="slow"><g-table label="People" src="/teams/{team.value}"></g-table>',
    );
    const type = (value) => Object.assign($('input'), { value }).dispatchEvent(new Event('input'));
    await until(() => requests.length);
    type('a/b');
    await $('g-table').settled;
    expect(requests.map(({ url }) => new URL(url).pathname)).to.deep.equal(['/teams/slow', '/teams/a%2Fb']);
    expect(requests[0].signal.aborted).to.equal(true);
    expect(linesOf($('g-table'))).to.deep.equal(['new']);
    type('');
    await $('g-table').settled;
    expect([requests.length, $('g-table').state.count]).to.deep.equal([2, 0]);
  });

  it('serves actions with its state and its reload command', async () => {
    let rows = people();
    stubFetch(({ method, url }) => {
      if (method === 'DELETE') rows = rows.filter(({ id }) => !url.endsWith(`/${id}`));
      return Response.json(rows);
    });
    const { $ } = await fixture(`
      <g-action name="remove" request="DELETE /people/{people.selected.id}" enabled-when="people.selection.length == 1" then="reload"></g-action>
      <g-action name="reload" command="reload" commandfor="people"></g-action>
      <g-button action="remove"></g-button>
      <g-table id="people" label="People" src="/people" row-key="id" selection-mode="multiple"></g-table>`);
    await click(await until(() => cellOf($('g-table'), 'ada')));
    await press('Shift+Tab', 'Enter');
    await until(() => $('g-table').state.count === 3 && $('g-button').matches(':state(disabled)'));
    expect(cellOf($('g-table'), 'ada')).to.equal(undefined);
  });
});

describe('g-table: a child table', () => {
  it('gives the rows, and is followed', async () => {
    const table = await showTable(
      '',
      {},
      `<table><thead><tr><th>Item<th>Price<tbody><tr><td rowspan="2">Tea; "green"<td>1,200.5<tr><td>30<tfoot><tr><td>Sum<td>1,230.5</table>`,
    );
    expect(headersOf(table).map(textOf)).to.deep.equal(['Item', 'Price']);
    expect(table.rows).to.deep.equal([
      { Item: 'Tea; "green"', Price: 1200.5 },
      { Item: 'Tea; "green"', Price: 30 },
    ]);
    table.querySelector('td').textContent = 'Milk';
    await until(() => cellOf(table, 'Milk'));
  });
});

describe('g-table: its count in a text', () => {
  it('shows once it is known, even if it is 0', async () => {
    const answer = deferred();
    stubFetch(() => answer);
    const { $, $$ } = await fixture(`<g-table id="t" label="Rows" src="/rows.json"></g-table>
      <g-text bind="t.count" message="Rows: {value}">Counting</g-text><g-text bind="t.loading ? 'Loading' : ''"></g-text>`);
    await until(() => textOf($$('g-text')[1]) === 'Loading');
    expect([textOf($('g-text')), $('g-table').state.count]).to.deep.equal(['Counting', 0]);
    answer.resolve(Response.json([]));
    await until(() => textOf($('g-text')) === 'Rows: 0');
  });
});

describe('g-table: rows-from', () => {
  for (const tag of ['g-data', 'g-form']) {
    it(`is loading while the ${tag} that it reads is`, async () => {
      const answer = deferred();
      const requests = stubFetch(() => answer);
      const page = await fixture(`<${tag} id="order" src="/order"></${tag}>
        <g-table label="Lines" rows-from="order.value.lines" totals><g-column field="n" type="number" aggregate="sum">
        </g-column></g-table>`);
      const table = page.$('g-table');
      await until(() => requests.length && deep('[part=totals]', table));
      const shown = () => ['status', 'totals'].map((part) => textOf(deep(`[part=${part}]`, table)));
      await until(() => shown()[0] === 'Loading…');
      expect([table.state.loading, shown()[1]]).to.deep.equal([true, 'Total']);
      const { settled } = table;
      answer.resolve(Response.json({ lines: [] }));
      await settled;
      expect([table.state.loading, shown()[0]]).to.deep.equal([false, 'Nothing to show']);
    });
  }

  it('does not wait for itself', async () => {
    const table = await showTable('id="own" rows-from="own.selected ? [] : []"');
    await table.settled;
    expect(table.state.loading).to.equal(false);
  });
});
