import {
  click,
  deep,
  expect,
  expectAccessible,
  expectErrors,
  focusedElement,
  press,
  textOf,
} from '../../../testing/index.js';
import { cellOf, headersOf, rowsOf, scrollerOf, showTable } from '../../../testing/table.js';
import '../index.js';

const row = (name, size, ...parts) => ({ name, size, ...(parts.length && { parts }) });
const FILES = [row('b', 1, row('b2', 2, row('deep', 3)), row('b1', 4)), row('a', 5, row('a1', 6)), row('c', 7)];

const showTree = (attributes = '', rows = FILES) =>
  showTable(`row-key="name" children="parts" ${attributes}`, { rows });
const names = (table) =>
  rowsOf(table)
    .map((element) => textOf(element.firstChild))
    .join(' ');

/** After each key: the focused cell, and the rows. */
async function walk(table, ...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    await table.settled;
    seen.push(`${textOf(focusedElement())}: ${names(table)}`);
  }
  return seen;
}

describe('g-table: tree rows', () => {
  it('is a treegrid that says where each row stands', async () => {
    const table = await showTree();
    await table.expand('b2');
    expect([scrollerOf(table).role, scrollerOf(table).ariaRowCount]).to.deep.equal(['treegrid', '7']);
    expect(headersOf(table).map(textOf)).to.deep.equal(['Name', 'Size']);
    expect(
      rowsOf(table).map((it) => `${it.ariaLevel} ${it.ariaPosInSet}/${it.ariaSetSize} ${it.ariaExpanded}`),
    ).to.deep.equal(['1 1/3 true', '2 1/2 true', '3 1/1 null', '2 2/2 null', '1 2/3 false', '1 3/3 null']);
    await expectAccessible(table);
  });

  it('follows the treegrid keys', async () => {
    const table = await showTree();
    await click(cellOf(table, 'b'));
    const keys = [
      'ArrowRight',
      'ArrowRight',
      'ArrowDown',
      'ArrowLeft',
      'Enter',
      'ArrowLeft',
      'ArrowLeft',
      'ArrowLeft',
      'ArrowDown',
      '*',
    ];
    expect(await walk(table, ...keys)).to.deep.equal([
      'b: b b2 b1 a c',
      '1: b b2 b1 a c',
      '2: b b2 b1 a c',
      'b2: b b2 b1 a c',
      'b2: b b2 deep b1 a c',
      'b2: b b2 b1 a c',
      'b: b b2 b1 a c',
      'b: b a c',
      'a: b a c',
      'a: b b2 b1 a a1 c',
    ]);
    expect(table.selected.name).to.equal('a');
  });

  it('mirrors the arrows in right-to-left text', async () => {
    const table = await showTree('dir="rtl"');
    await click(cellOf(table, 'a'));
    expect(await walk(table, 'ArrowLeft', 'ArrowRight')).to.deep.equal(['a: b a a1 c', 'a: b a c']);
  });

  it('toggles by mouse without selecting, and moves the focus out of rows that close', async () => {
    const table = await showTree();
    await click(deep('[part=toggle]', table));
    await table.settled;
    expect([names(table), table.selected]).to.deep.equal(['b b2 b1 a c', null]);
    await click(cellOf(table, 'b1'));
    await table.collapse('b');
    expect([textOf(focusedElement()), table.selected.name]).to.deep.equal(['b', 'b1']);
    expect(textOf(table)).not.to.include('hidden');
  });

  it('tells of each row that the user opens or closes, and of none that code does', async () => {
    const table = await showTree('', [...FILES, row('d', 8, row('d1', 9))]);
    const told = [];
    const tell = ({ type, detail }) => told.push(`${type} ${detail.row.name}`);
    for (const type of ['g-expand', 'g-collapse']) table.parentNode.addEventListener(type, tell);
    await table.expandAll();
    await table.collapseAll();
    await click(deep('[part=toggle]', table));
    await table.settled;
    await click(cellOf(table, 'b'));
    await walk(table, 'ArrowLeft', 'Enter', '*');
    expect(told).to.deep.equal(['g-expand b', 'g-collapse b', 'g-expand b', 'g-expand a', 'g-expand d']);
  });

  it('leaves a row as it is when the event is cancelled', async () => {
    const table = await showTree();
    table.addEventListener('g-expand', (event) => event.detail.row.name === 'b' && event.preventDefault());
    table.addEventListener('g-collapse', (event) => event.preventDefault());
    await click(cellOf(table, 'a'));
    expect(await walk(table, '*', 'ArrowLeft')).to.deep.equal(['a: b a a1 c', 'a: b a a1 c']);
  });

  it('sorts among siblings, and filters with ancestors', async () => {
    const table = await showTree();
    await table.expand('b');
    await click(headersOf(table)[0]);
    await table.settled;
    expect(names(table)).to.equal('a b b1 b2 c');
    table.query = 'dee';
    await table.settled;
    expect(names(table)).to.equal('b b2 deep');
    Object.assign(table, { query: '', filters: { size: { min: 6 } } });
    await table.settled;
    expect(names(table)).to.equal('a a1 c');
    table.filters = {};
    await table.settled;
    expect(names(table)).to.equal('a b b1 b2 c');
  });

  it('refuses a repeated key, an unknown key and a misspelt field', async () => {
    const table = await showTree('', [row('a', 1, row('a', 2))]);
    await expectErrors('several rows have "a"');
    expect(textOf(deep('[role=alert]', table))).to.include('must be unique');
    expect(await table.expand('z').catch(({ message }) => message)).to.equal('No row has the key "z".');
    Object.assign(table, { rows: FILES, childrenKey: 'prats' });
    await table.settled;
    await expectErrors('Did you mean "parts"?');
  });

  it('opens and closes every row', async () => {
    const table = await showTree();
    await table.expandAll();
    expect(table.viewRows.length).to.be.above(3);
    await table.collapseAll();
    expect(names(table)).to.equal('b a c');
  });

  it('becomes a plain grid again', async () => {
    const table = await showTree();
    await table.expandAll();
    table.childrenKey = '';
    await table.settled;
    expect([scrollerOf(table).role, names(table)]).to.deep.equal(['grid', 'b a c']);
    expect(deep('[aria-level], [aria-expanded].cell, [part=toggle]', table)).to.equal(undefined);
  });
});
