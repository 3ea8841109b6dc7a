// Each scenario's setup() runs in a fresh page and returns its steps, in order. A step is
// { before?, run, verify?, keys?, heap? }; only run() is measured. A falsy step is skipped.
import { COLUMNS, ROW_HEIGHT, makeRows, makeTree } from './data.js';
import { groupScenarios } from './group-scenarios.js';
import { pageScenarios } from './pages.js';
import { findDeep, painted, paintedWithin, showsLines, textTops, timed } from './probe.js';
import { schemaScenarios } from './schema-scenarios.js';
import { workbook } from './workbook.js';
import { wrappedTable } from './wrapped-table.js';

/** Times `act` until `check` holds in a painted frame. */
const action = (what, act, check) => () =>
  timed(async () => {
    await act();
    return painted(what, check);
  });

/** A step over many elements: the clock watches three of them, and all are verified off the clock. */
const forAll = (what, items, act, ok) => ({
  run: action(what, act, () => [items.length - 1, items.length >> 1, 0].every((i) => ok(items[i], i))),
  verify() {
    if (!items.every(ok)) throw new Error(`${what}: not done for every element`);
  },
});

const withHeap = (step) => ({ ...step, heap: true });

function buttons(adapter, host, lib, count) {
  const all = [];
  return {
    create: withHeap(
      forAll(
        'buttons',
        all,
        () => {
          for (let i = 0; i < count; i++) all.push(adapter.create(`Button ${i}`, lib));
          host.append(...all);
        },
        (el, i) => el.matches(':defined') && textTops(el, [`Button ${i}`]),
      ),
    ),
    disable: forAll(
      'disabled buttons',
      all,
      () => {
        for (const el of all) el.disabled = true;
      },
      (el) => adapter.showsDisabled(el),
    ),
  };
}

/** Ten buttons for each action, which gives them their label and their state. */
function boundButtons(adapter, host, lib, count) {
  const all = [];
  const actions = [];
  const labelOf = (i) => `Action ${i % (count / 10)}`;
  const create = () => {
    for (let i = 0; i < count / 10; i++) actions.push(adapter.addAction(`action${i}`, labelOf(i), lib));
    for (let i = 0; i < count; i++) all.push(adapter.create(`action${i % actions.length}`));
    host.append(...all);
  };
  const disable = () => actions.forEach(adapter.disable);
  return {
    create: withHeap(
      forAll('buttons', all, create, (el, i) => !adapter.showsDisabled(el) && textTops(el, [labelOf(i)])),
    ),
    disable: forAll('disabled buttons', all, disable, adapter.showsDisabled),
  };
}

function form(adapter, host, lib, count) {
  const MESSAGE = 'Required';
  const fields = [];
  const inputOf = (field) => findDeep(field, (node) => node.localName === 'input');
  const showsError = adapter.showsError ?? ((field) => textTops(field, [MESSAGE]));
  const TYPED_IN = 1;
  let formElement, keystroke;
  return {
    mount: withHeap(
      forAll(
        'fields',
        fields,
        () => {
          for (let i = 0; i < count; i++) {
            fields.push(adapter.create({ name: `f${i}`, label: `Field ${i}`, message: MESSAGE }, lib));
          }
          formElement = document.createElement('form');
          formElement.append(...fields);
          host.append(adapter.wrap?.(formElement) ?? formElement);
        },
        (field, i) => inputOf(field)?.offsetHeight && textTops(field, [`Field ${i}`]),
      ),
    ),
    keystroke: {
      keys: [...'abcdefghij'], // real key presses; the result is per key
      before() {
        const field = fields[TYPED_IN];
        const input = inputOf(field);
        let typed = '';
        input.focus();
        addEventListener(
          'keydown',
          ({ key, timeStamp }) => {
            typed += key;
            keystroke = painted('typed text', () => input.value === typed && (field.value ?? typed) === typed).then(
              () => ({ ms: performance.now() - timeStamp }),
            );
          },
          true,
        );
      },
      run: () => keystroke,
    },
    validate: forAll(
      'errors',
      fields,
      () => adapter.validate(formElement, fields),
      (field, i) => !!showsError(field) === (i !== TYPED_IN),
    ),
  };
}

function tableParts(adapter, host, lib, count) {
  const rows = makeRows(count);
  const lines = (some) => some.map((row) => [row.id, row.code]); // the first and the last column
  const top = (list) => lines([list[0], list[1], list[15]]);
  const start = top(rows);
  const parts = { rows, lines, top, showsStart: () => showsLines(host, start), table: null };
  parts.mount = action(
    'first rows',
    async () => {
      parts.table = await adapter.mount(host, { rows, columns: COLUMNS, rowHeight: ROW_HEIGHT }, lib);
    },
    parts.showsStart,
  );
  return parts;
}

function table(adapter, host, lib, count) {
  const t = tableParts(adapter, host, lib, count);
  const can = (feature) => adapter.features?.includes(feature);
  const orders = {
    numeric: (a, b) => a - b,
    'code-unit order': (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    'locale-aware': new Intl.Collator('en').compare,
  };
  // Accepts any of the `allowed` orders and notes the one that appeared.
  const sort = (key, allowed, options = {}) => {
    let expected;
    return {
      before() {
        expected = allowed.map((order) => {
          const compare = (a, b) => orders[order](a[key], b[key]);
          let first = t.rows.slice(0, 16).sort(compare);
          for (const row of t.rows.slice(16)) {
            if (compare(row, first[15]) < 0) first = [...first, row].sort(compare).slice(0, 16);
          }
          return [order, t.top(first)];
        });
      },
      run: action(
        `rows sorted by ${key}`,
        () => t.table.sort(key, options),
        () => expected.find(([, lines]) => showsLines(host, lines))?.[0],
      ),
    };
  };
  const filtered = t.top(t.rows.filter((row) => row.city.toLowerCase().includes('burg')));
  const PAGE = 20; // rows in one viewport
  return {
    firstPaint: { run: t.mount, heap: true },
    scroll100: {
      run: () =>
        timed(async () => {
          const scroller = t.table.scroller();
          for (let row = PAGE; row <= 100 * PAGE; row += PAGE) {
            scroller.scrollTop = row * ROW_HEIGHT;
            const lines = t.lines([t.rows[row + 3], t.rows[row + 15]]);
            await painted(`row ${row}`, () => showsLines(host, lines));
          }
        }),
      verify() {
        t.table.scroller().scrollTop = 0;
        return painted('first rows again', t.showsStart);
      },
    },
    filter: can('filter') && {
      run: action(
        'filtered rows',
        () => t.table.filter('city', 'burg'),
        () => showsLines(host, filtered),
      ),
      async verify() {
        await t.table.filter('city', '');
        await painted('unfiltered rows', t.showsStart);
      },
    },
    sortNumber: can('sort') && sort('amount', ['numeric']),
    sortText: can('sort') && sort('name', ['code-unit order', 'locale-aware']),
    sortLocale: can('localeSort') && sort('surname', ['locale-aware'], { locale: true }),
  };
}

function hugeTable(adapter, host, lib, count) {
  const t = tableParts(adapter, host, lib, count);
  return {
    firstPaint: { run: t.mount, heap: true },
    lastRow: {
      async run() {
        const scroller = t.table.scroller();
        for (let attempt = 0; attempt < 5; attempt++) {
          scroller.scrollTop = scroller.scrollHeight;
          if (await paintedWithin(500, () => showsLines(host, t.lines(t.rows.slice(-1))))) return { note: 'reached' };
        }
        let furthest = -1;
        findDeep(host, (node) => {
          furthest = Math.max(furthest, /^R(\d+)$/.exec(node.nodeValue)?.[1] ?? -1);
        });
        return { note: `NOT reached by scrolling; furthest row in the DOM: ${furthest}` };
      },
    },
  };
}

function tree(adapter, host, lib, count) {
  const nodes = makeTree(count);
  const data = adapter.convert?.(nodes) ?? nodes;
  const shows =
    (...ids) =>
    () =>
      showsLines(
        host,
        ids.map((id) => [`Node ${id}`]),
      );
  let view;
  return {
    firstPaint: {
      heap: true,
      run: action(
        'roots',
        async () => {
          view = await adapter.mount(host, data, lib);
        },
        shows(0, 100, 1500),
      ),
    },
    expandAll: { run: action('expanded nodes', () => view.expandAll(), shows(0, 1, 2, 15)) },
    // Proves that the far end is expanded too, and shows work that expandAll only put off.
    jumpToLast: { run: action('last node', () => view.scrollToEnd(), shows(count - 2, count - 1)) },
  };
}

/** `--scale` multiplies `count`, up to `limit`. */
export const scenarios = {
  buttons: { part: 'button', count: 1000, setup: buttons },
  actions: { part: 'boundButton', count: 1000, setup: boundButtons },
  form: { part: 'field', count: 500, setup: form },
  ...schemaScenarios,
  table: { part: 'table', count: 100_000, setup: table },
  'table-1m': { part: 'table', count: 1_000_000, limit: 5_000_000, setup: hugeTable },
  'table-wrapped': { part: 'wrappedTable', count: 100_000, setup: wrappedTable },
  ...groupScenarios,
  tree: { part: 'tree', count: 100_000, setup: tree },
  'tree-5k': { part: 'tree', count: 5000, setup: tree },
  ...pageScenarios,
  workbook: { part: 'workbook', count: 100_000, setup: workbook },
};
