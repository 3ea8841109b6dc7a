// A table whose rows are as high as a note of one to five lines.
import { COLUMNS, makeRows } from './data.js';
import { findDeep, painted, timed } from './probe.js';

const SENTENCE = 'The parcel was left with the neighbours at noon. ';
/** No contender fits more than one sentence on a line, or has lines closer together than this. */
const LEAST_LINE_HEIGHT = 16;
/** No row is higher. */
const MOST_ROW_HEIGHT = 160;

const columns = [...COLUMNS.slice(0, 7), { key: 'note', type: 'text', width: 345, wrap: true }];
const linesOf = (index) => 1 + ((Math.imul(index, 0x9e3779b1) >>> 16) % 5);

/** The rows whose first cell is in view, as `[index, top]`, from the top down. */
function rowsInView(host, view) {
  const range = document.createRange();
  const found = [];
  findDeep(host, (node) => {
    if (node.nodeType !== Node.TEXT_NODE || !/^R\d+$/.test(node.data)) return;
    range.selectNodeContents(node);
    const { top, height } = range.getBoundingClientRect();
    if (height && top >= view.top && top < view.bottom) found.push([Number(node.data.slice(1)), top]);
  });
  return found.sort((a, b) => a[1] - b[1]);
}

/** The index of the first row in view, if the view is full of consecutive rows that have room for their notes. */
function firstOfFullView(host) {
  const view = host.getBoundingClientRect();
  const rows = rowsInView(host, view);
  if (!rows.length || rows[0][1] > view.top + MOST_ROW_HEIGHT || rows.at(-1)[1] < view.bottom - MOST_ROW_HEIGHT)
    return -1;
  const fits = ([index, top], at) =>
    rows[at + 1][0] === index + 1 && rows[at + 1][1] - top >= linesOf(index) * LEAST_LINE_HEIGHT;
  return rows.slice(0, -1).every(fits) ? rows[0][0] : -1;
}

export function wrappedTable(adapter, host, lib, count) {
  const rows = makeRows(count).map((row, index) => ({ ...row, note: SENTENCE.repeat(linesOf(index)).trim() }));
  let table;
  return {
    firstPaint: {
      heap: true,
      run: () =>
        timed(async () => {
          table = await adapter.mount(host, { rows, columns }, lib);
          await painted('first rows', () => firstOfFullView(host) === 0);
        }),
    },
    scroll100: {
      run: () =>
        timed(async () => {
          const scroller = table.scroller();
          let first = 0;
          for (let step = 1; step <= 100; step++) {
            const before = first;
            scroller.scrollTop += host.clientHeight;
            await painted(`step ${step}`, () => {
              first = firstOfFullView(host);
              return first > before + 3;
            });
          }
          return `reached row ${first}`;
        }),
    },
  };
}
