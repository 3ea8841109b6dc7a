import { afterTest, deep, deepAll, expect, expectErrors, textOf, until } from '../../../testing/index.js';
import { showEditable } from '../../../testing/table-editing.js';
import { numbered } from '../../../testing/table.js';

const beside = '<g-action name="export" label="Export" command="export-csv" commandfor="staff"></g-action>';

/** Runs the command, and takes the file that the browser would save. */
async function exported(table, payload) {
  const [{ createObjectURL }, { click }] = [URL, HTMLAnchorElement.prototype];
  let blob, name;
  URL.createObjectURL = (given) => createObjectURL((blob = given));
  HTMLAnchorElement.prototype.click = function () {
    name = this.download;
  };
  afterTest(() => ((URL.createObjectURL = createObjectURL), (HTMLAnchorElement.prototype.click = click)));
  const { status } = await table.parentElement.querySelector('g-action').execute(payload);
  return { status, name, text: blob && new TextDecoder('utf-8', { ignoreBOM: true }).decode(await blob.arrayBuffer()) };
}

describe('g-table export', () => {
  it('writes the view, with text kept as text and negative numbers as numbers', async () => {
    const texts = ['=1', '+1', '-1', '@a', '\tb', ['=2'], 'x;=3', 'say "a,\nb"'];
    const table = await showEditable({
      columns: '<g-column field="a" label="=A"></g-column><g-column field="n" type="number"></g-column>',
      rows: texts.map((a, id) => ({ id, a, n: [-5, '-5.20', '-5+1'][id] })),
    });
    expect(table.toCsv().split('\r\n')).to.eql([
      "'=A,N",
      "'=1,-5",
      "'+1,-5.20",
      "'-1,'-5+1",
      "'@a,",
      `"'\tb",`,
      "'=2,",
      '"x;=3",',
      '"say ""a,\nb""",',
      '',
    ]);
    table.query = '@';
    await table.settled;
    expect(table.toCsv({ delimiter: '|', bom: true, header: false })).to.equal("\uFEFF'@a|\r\n");
  });

  it('downloads with no mark, or as Excel expects it in the locale', async () => {
    const table = await showEditable({
      attributes: 'lang="de"',
      columns: '',
      rows: [{ name: 'Émile', pay: -1.5 }],
      beside,
    });
    expect(await exported(table)).to.eql({ status: 'done', name: 'Staff.csv', text: 'Name,Pay\r\nÉmile,-1.5\r\n' });
    expect((await exported(table, 'excel')).text).to.equal('\uFEFFName;Pay\r\nÉmile;"-1,5"\r\n');
    expect(await exported(table, { preset: 'excel', bom: false, delimiter: '\t', fileName: 'pay' })).to.include({
      name: 'pay.csv',
      text: 'Name\tPay\r\nÉmile\t"-1,5"\r\n',
    });
    expect(await exported(table, 'exel')).to.include({ status: 'failed', name: undefined });
    await expectErrors('"excel"');
  });

  it('refuses more than 5,000,000 rows of a server, on its first answer', async () => {
    let answers = 0;
    const dataSource = ({ limit }) => (answers++, { rows: numbered(limit), total: 5_000_001 });
    const table = await showEditable({ columns: '', rows: [], dataSource, beside });
    answers = 0;
    expect(await exported(table)).to.include({ status: 'failed', name: undefined });
    expect(answers).to.equal(1);
    await until(() => deepAll('g-toast').some((toast) => textOf(toast).includes('5,000,000')));
  });

  it('saves a workbook of all pages, and refuses more rows than Excel has on the first answer', async () => {
    const rows = numbered(2500);
    let [answers, total] = [0, rows.length];
    const dataSource = ({ offset, limit }) => (answers++, { rows: rows.slice(offset, offset + limit), total });
    const table = await showEditable({ columns: '', rows: [], dataSource, beside: beside.replace('csv', 'xlsx') });
    const { status, name, text } = await exported(table, { fileName: 'Pay 1.5' });
    expect([status, name, text.slice(0, 2)]).to.eql(['done', 'Pay 1.5.xlsx', 'PK']);
    [answers, total] = [0, 1_048_576];
    expect(await exported(table)).to.include({ status: 'failed', name: undefined });
    expect(answers).to.equal(1);
    await until(() => deepAll('g-toast').some((toast) => textOf(toast).includes('1,048,575')));
  });

  it('writes closed groups with their rows and aggregates, and the totals', async () => {
    const table = await showEditable({
      attributes: 'group-by="active" totals',
      columns: `<g-column field="name"></g-column><g-column field="pay" aggregate="sum" transform="currency:EUR"></g-column>
        <g-column field="start" aggregate="count"></g-column><g-column field="active" hidden></g-column>`,
    });
    const workbook = await table.toXlsx();
    const reader = await showEditable({ attributes: '', columns: '', rows: workbook });
    expect(reader.rows.map((row) => Object.values(row).join())).to.eql([
      'Active: No (1),980,1',
      'Ada,980,2021-06-01',
      'Active: Yes (2),5193.5,1',
      'Grace,5200.5,2020-01-15',
      'Alan,-7,',
    ]);
    expect(textOf(deep('[part=shortfall]', reader))).to.include('Total 6173.5 2');
  });

  it('fetches all pages of a source that has no total', async () => {
    const dataSource = ({ offset, limit }) => ({ rows: numbered(2500).slice(offset, offset + limit) });
    const table = await showEditable({ columns: '', rows: [], dataSource, beside });
    const lines = (await exported(table)).text.trim().split('\r\n');
    expect([lines.length, lines.at(-1)]).to.deep.equal([2501, '2499,Row 2499']);
  });

  it('fetches all pages, and saves nothing if one fails', async () => {
    const rows = numbered(2500);
    let failing = false;
    const dataSource = ({ offset, limit }) => {
      if (failing && offset) throw new Error('Offline');
      return { rows: rows.slice(offset, offset + limit), total: rows.length };
    };
    const table = await showEditable({ columns: '', rows: [], dataSource, beside });
    expect((await exported(table)).text).to.equal(
      `ID,Name\r\n${rows.map(({ id, name }) => `${id},${name}\r\n`).join('')}`,
    );
    expect(() => table.toCsv()).to.throw('export-csv');
    failing = true;
    expect(await exported(table)).to.include({ status: 'failed', name: undefined });
    await expectErrors('Offline');
  });
});
