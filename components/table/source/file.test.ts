import { deferred } from '../../../testing/async.js';
import { click, deep, deepAll, expect, fixture, stubFetch, textOf, type, until } from '../../../testing/index.js';
import { cellAt, showEditable } from '../../../testing/table-editing.js';
import { headersOf, linesOf, showTable } from '../../../testing/table.js';
import '../../button/index.js';
import '../../file-field/index.js';

const STOCK = [
  { Sku: '00501', Count: 12, Since: '2024-03-04', Active: true },
  { Sku: '=A1', Count: -1.5, Since: null, Active: false },
];

async function workbookOf(rows) {
  const table = await showTable('', { rows });
  const workbook = await table.toXlsx({ sheet: 'Stock' });
  table.remove();
  return workbook;
}

const errorOf = (table) => textOf(deep('[role=alert]', table));

describe('g-table: files and workbooks', () => {
  it('knows a file by its content, and gives an array for its rows', async () => {
    const table = await showTable();
    for (const [content, rows] of [
      [await workbookOf(STOCK), STOCK],
      ['name;pay\nTea;1,5\n', [{ name: 'Tea', pay: 1.5 }]],
      ['{ "items": [{ "id": 1 }] }', [{ id: 1 }]],
    ]) {
      table.rows = new File([content], 'data.txt');
      expect(table.rows).to.eql([]);
      await table.settled;
      expect([table.rows, table.state.rows]).to.eql([rows, rows]);
    }
    table.rows = null;
    await table.settled;
    expect([table.rows, headersOf(table)]).to.eql([[], []]);
  });

  it('stores the values of the options whose labels a file has', async () => {
    const options = deferred();
    const requests = stubFetch(() => options);
    const { $ } = await fixture(`<g-table label="Orders"><g-column field="shop" src="/shops" value-key="id"></g-column>
      <g-column field="state" type="number"><g-option value="1">Paid</g-option></g-column></g-table>`);
    const table = Object.assign($('g-table'), { rows: new File(['Shop,State\nharbour,Paid\nNowhere,1'], '') });
    await until(() => requests.length);
    options.resolve(Response.json([{ id: 7, name: 'Harbour' }]));
    await table.settled;
    expect(table.rows).to.eql([
      { shop: 7, state: 1 },
      { shop: 'Nowhere', state: 1 },
    ]);
  });

  it('imports its own export, with groups of columns, lists and options of one label', async () => {
    const option = (value, label) => `<g-option value="${value}">${label}</g-option>`;
    const { $ } = await fixture(`<g-table label="Orders">
      <g-column-group label="Sales"><g-column field="plan" label="Aim"></g-column></g-column-group>
      <g-column field="shop">${option('p1', 'Pine')}${option('p2', 'Pine')}</g-column>
      <g-column field="tags">${option('a', 'Small')}${option('b', 'Big, red')}</g-column></g-table>`);
    const rows = [
      { plan: 5, shop: 'p2', tags: ['a', 'b'] },
      { plan: 7, shop: 'p1', tags: ['b'] },
    ];
    const table = Object.assign($('g-table'), { rows });
    table.rows = await table.toXlsx();
    await table.settled;
    expect(table.rows).to.eql(rows);
  });

  it('exports aggregates as numbers when every column has one', async () => {
    const { $ } =
      await fixture(`<g-table label="Plan" group-by="area"><g-column field="plan" aggregate="sum"></g-column></g-table>
      <g-table label="Copy" header="none"></g-table>`);
    $('g-table').rows = [{ area: 'North', plan: 5 }];
    const copy = Object.assign($('[header]'), { rows: await $('g-table').toXlsx() });
    await copy.settled;
    expect(Object.values(copy.rows[1]).map(String)).to.eql(['North (1)', '5']);
  });

  it('reads a workbook from "src", and again for another "sheet"', async () => {
    const workbook = await workbookOf(STOCK);
    stubFetch(() => new Response(workbook));
    const table = await showTable('src="/stock" sheet="Stok"');
    expect(errorOf(table)).to.include('no sheet "Stok". It has: "Stock".');
    table.sheet = 'Stock';
    await table.settled;
    expect(table.rows).to.eql(STOCK);
  });

  it('shows only the newest of a file, an address and an array', async () => {
    const late = deferred();
    const slowFile = () => Object.assign(new File([], 'slow.csv'), { arrayBuffer: () => late });
    const signals = [];
    stubFetch((request) => {
      signals.push(request.signal);
      return request.url.endsWith('/slow') ? new Promise(() => {}) : new Response('name\nServer');
    });
    const table = await showTable();
    const replace = async (first, second) => {
      Object.assign(table, first);
      await until(() => table.state.loading && (!first.src || signals.length));
      Object.assign(table, second);
      await table.settled;
      return linesOf(table);
    };
    expect(await replace({ src: '/slow' }, { rows: new File(['name\nFile'], '') })).to.eql(['File']);
    expect(signals[0].aborted).to.equal(true);
    expect(await replace({ rows: slowFile() }, { src: '/quick' })).to.eql(['Server']);
    expect(await replace({ src: '', rows: slowFile() }, { rows: [{ name: 'Array' }] })).to.eql(['Array']);
    const newest = new File(['name\nNewest'], '');
    expect(await replace({ rows: slowFile() }, { rows: newest })).to.eql(['Newest']);
    late.resolve(new TextEncoder().encode('name\nLate').buffer);
    const { rows } = table;
    table.rows = newest;
    await table.settled;
    expect(table.rows).to.equal(rows);
  });

  it('imports the rows of a picked file, with an edit and with no script', async () => {
    const sent = [];
    stubFetch(async (request) => {
      sent.push(await request.json());
      return Response.json({});
    });
    const table = await showEditable({
      attributes: 'rows-from="file.value"',
      rows: [],
      columns: '<g-column field="code" label="SKU" editable></g-column><g-column field="count"></g-column>',
      beside: `<g-file-field id="file" label="File"></g-file-field><g-button action="import"></g-button>
        <g-action name="import" label="Import" each="staff.rows" request="POST /stock" success-message="Done"></g-action>`,
    });
    const [field, action] = ['g-file-field', 'g-action'].map((tag) => table.parentElement.querySelector(tag));
    const pick = async (content) => {
      field.files = content ? [new File([content], 'stock.xlsx')] : [];
      await table.settled;
      return [table.state.rows.length, action.state.enabled];
    };
    const workbook = await workbookOf(STOCK);
    expect(await pick('sku\nOld')).to.eql([1, true]);
    expect(await pick(workbook.slice(0, 500))).to.eql([0, false]);
    expect(errorOf(table)).to.include('damaged');
    expect(await pick()).to.eql([0, false]);
    expect(deepAll('[role=alert]', table)).to.eql([]);
    expect(await pick(workbook)).to.eql([2, true]);

    // The press on the button commits the open editor.
    await click(cellAt(table, 1, 0));
    await type('B2');
    await click(table.parentElement.querySelector('g-button'));
    await until(() => deepAll('g-toast').some((toast) => textOf(toast).includes('Done')));
    const cells = sent.map(({ code, count }) => `${code} ${count}`);
    expect(cells).to.eql(['00501 12', 'B2 -1.5']);
  });
});
