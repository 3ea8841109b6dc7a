// The most that Guiraffe's main-thread time may be, as a share of the best of `peers` in the same run.
// The times of several steps are added up.
const GRIDS = ['ag-grid', 'tabulator', 'vaadin'];

const target = (work, scenario, steps, peers, atMost) => ({ work, scenario, steps, peers, atMost });

/** For peers that work in other threads, where main-thread time would miss most of it. */
const byClock = (plain) => ({ ...plain, metric: 'paintedMs' });

export const targets = [
  target('Create 1,000 buttons', 'buttons', ['create'], ['lion', 'vaadin'], 0.8),
  target('Disable them', 'buttons', ['disable'], ['lion', 'vaadin'], 0.8),
  target('Mount a form of 500 fields', 'form', ['mount'], ['webawesome', 'vaadin'], 0.8),
  target('Validate it, show the messages', 'form', ['validate'], ['lion', 'vaadin'], 0.5),
  target('Mount a schema of 500 properties', 'schema', ['mount'], ['rjsf'], 1),
  target('A keystroke in it', 'schema', ['keystroke'], ['rjsf'], 0.2),
  target('Mount a oneOf of 50 branches', 'schema-one-of', ['mount'], ['rjsf'], 1),
  target('A keystroke in its branch', 'schema-one-of', ['keystroke'], ['rjsf'], 0.2),
  target('100,000 rows: first paint', 'table', ['firstPaint'], GRIDS, 0.6),
  target('Filter', 'table', ['filter'], GRIDS, 0.6),
  target('100 scroll steps', 'table', ['scroll100'], GRIDS, 0.65),
  target('100 scroll steps, rows of their own height', 'table-wrapped', ['scroll100'], ['ag-grid'], 0.65),
  target('Sort by number', 'table', ['sortNumber'], GRIDS, 0.25),
  target('Sort by text, locale-aware', 'table', ['sortLocale'], ['ag-grid', 'tabulator'], 0.4),
  target('1,000,000 rows: first paint', 'table-1m', ['firstPaint'], GRIDS, 0.3),
  target('Group 100,000 rows, with a sum', 'groups', ['group'], ['tabulator'], 0.7),
  target('Tree of 100,000: first paint', 'tree', ['firstPaint'], ['wunderbaum', 'vaadin', 'vaadin-async'], 0.5),
  target(
    'Expand all, jump to the last node',
    'tree',
    ['expandAll', 'jumpToLast'],
    ['wunderbaum', 'vaadin-async'],
    0.33,
  ),
  byClock(target('Write a workbook of 100,000 × 10 cells', 'workbook', ['write'], ['write-excel-file'], 1)),
  byClock(target('Read it', 'workbook', ['read'], ['read-excel-file'], 1)),
];
