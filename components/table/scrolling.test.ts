import { deep, expect, focusedElement, press, settle, textOf, until } from '../../testing/index.js';
import { cellOf, columnsFor, isInView, numbered, rowsOf, scrollerOf, showTable } from '../../testing/table.js';
import './index.js';

/** Rows that are made as they are read. */
function endless(count, onRead = () => {}) {
  const isIndex = (key) => typeof key === 'string' && /^\d+$/.test(key);
  return new Proxy([], {
    has: (target, key) => isIndex(key) || key in target,
    get: (target, key) =>
      key === 'length' ? count : isIndex(key) ? (onRead(key), { id: +key, name: `Row ${key}` }) : target[key],
  });
}

const firstInView = (table) =>
  rowsOf(table)
    .map((row) => textOf(row.lastChild))
    .find((text) => isInView(table, text));

describe('g-table: virtual scrolling', () => {
  it('shows rows before the first frame, and reads only the first ones', async () => {
    const read = new Set();
    const table = await showTable('row-key="id"');
    table.rows = endless(1_000_000, (index) => read.add(index));
    await table.updateComplete;
    expect(isInView(table, 'Row 10')).to.equal(true);
    expect(read.size).to.be.at.most(100);
    expect(rowsOf(table).length).to.be.below(25);
  });

  it('reaches row 5,000,000 by the scrollbar and by keys', async () => {
    const table = await showTable('row-key="id"', { rows: endless(5_000_000) });
    const scroller = scrollerOf(table);
    scroller.scrollTop = scroller.scrollHeight;
    await until(() => isInView(table, 'Row 4999999'));
    table.previousSibling.focus();
    await press('Tab');
    await until(() => isInView(table, 'Row 0'));
    await press('Control+End', 'PageUp', 'PageUp');
    expect(textOf(focusedElement())).to.equal('Row 4999977');
    expect(firstInView(table)).to.equal('Row 4999977');
  });

  it('scales jumps but not small steps, and keeps its place when the scrollbar catches up', async () => {
    const table = await showTable('row-key="id"', { rows: endless(5_000_000) });
    const scroller = scrollerOf(table);
    scroller.scrollTop = scroller.scrollHeight / 2;
    const middle = await until(() => Number(firstInView(table)?.slice(4)));
    expect(middle).to.be.closeTo(2_500_000, 1000);
    const stepped = (scroller.scrollTop += 96);
    await until(() => scroller.scrollTop < stepped - 50);
    await settle();
    expect(firstInView(table)).to.equal(`Row ${middle + 3}`);
  });

  it('keeps rows in reading order, whichever way it scrolls', async () => {
    const table = await showTable('', { rows: numbered(500) });
    for (const top of [64, 4000, 3900, 0]) {
      scrollerOf(table).scrollTop = top;
      await until(
        () => isInView(table, `Row ${Math.ceil(top / 32) + 10}`) && isInView(table, `Row ${Math.ceil(top / 32)}`),
      );
      const indexes = rowsOf(table).map((row) => Number(row.ariaRowIndex));
      expect(indexes).to.deep.equal(indexes.toSorted((a, b) => a - b));
    }
  });

  it('lands on a far row, and scrolls up by whole rows, though some hold tall content', async () => {
    const table = await showTable('row-key="id"', { rows: numbered(10_000) }, columnsFor(['id', 'name']));
    table.firstChild.renderer = ({ id }) => {
      const block = document.createElement('div');
      block.style.height = `${(id % 5) * 40}px`;
      return block;
    };
    await table.settled;
    await table.scrollToRow(5000);
    await until(() => isInView(table, 'Row 5000') && deep('.rendered > div', table));
    const first = Number(firstInView(table).slice(4));
    scrollerOf(table).scrollTop -= 20 * 32;
    await until(() => firstInView(table) === `Row ${first - 20}`);
    expect([...new Set(rowsOf(table).map((row) => row.offsetHeight))]).to.deep.equal([32]);
  });

  it('follows density, row-height and its own height', async () => {
    const table = await showTable('', { rows: numbered(500) });
    const pitch = () =>
      cellOf(table, 'Row 2').getBoundingClientRect().top - cellOf(table, 'Row 1').getBoundingClientRect().top;
    table.dataset.gDensity = 'compact';
    await until(() => pitch() === 28);
    table.rowHeight = 20;
    table.style.height = '660px';
    await until(() => pitch() === 20 && isInView(table, 'Row 29'));
  });

  it('keeps its place through a move, and while it is hidden', async () => {
    const table = await showTable('', { rows: numbered(500) }, columnsFor(['id', 'name'], 'width="700px"'));
    scrollerOf(table).scrollTo(20, 3200);
    await until(() => isInView(table, 'Row 100'));
    table.parentElement.append(table);
    await settle();
    expect(scrollerOf(table).scrollLeft).to.equal(20);
    expect(firstInView(table)).to.equal('Row 100');
    table.hidden = true;
    await settle();
    table.hidden = false;
    await until(() => isInView(table, 'Row 110') && firstInView(table) === 'Row 100');
  });
});

describe('g-table: 200 columns', () => {
  const fields = Array.from({ length: 200 }, (_, index) => `c${index}`);
  const rows = numbered(50).map(({ id }) => Object.fromEntries(fields.map((field) => [field, `${field}/${id}`])));
  const columns = columnsFor(['c0'], 'width="100px" frozen') + columnsFor(fields.slice(1), 'width="100px"');

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`renders those in view, the frozen one and the focused one, in ${dir}`, async () => {
      const table = await showTable(`dir="${dir}"`, { rows }, columns);
      cellOf(table, 'c1/0').focus();
      // WebKit scrolls to what is focused a moment later.
      await settle();
      scrollerOf(table).scrollLeft = sign * 10_000;
      const cell = await until(() => cellOf(table, 'c103/2'));
      expect([cell.ariaColIndex, cell.getBoundingClientRect().x]).to.deep.equal([
        '104',
        cellOf(table, 'C103').getBoundingClientRect().x,
      ]);
      expect(cell.parentElement.children.length).to.be.below(20);
      expect([textOf(cell.parentElement.firstChild), textOf(focusedElement())]).to.deep.equal(['c0/2', 'c1/0']);
      await press('End');
      expect([textOf(focusedElement()), !!cellOf(table, 'c195/3')]).to.deep.equal(['c199/0', true]);
    });
  }
});
