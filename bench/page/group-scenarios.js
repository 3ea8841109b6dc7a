// Grouping the rows of a table that is already shown, with a sum for each group.
import { COLUMNS, ROW_HEIGHT, makeRows } from './data.js';
import { painted, showsLines, timed } from './probe.js';

const GROUPS = 200;

const CITIES = Array.from({ length: GROUPS }, (_, index) => `City${1000 + index}`);

/** The longest task from now until the returned function is called, in milliseconds. Those under 50 are not reported. */
function watchTasks() {
  const durations = [];
  const note = (entries) => durations.push(...entries.map(({ duration }) => duration));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: 'longtask' });
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
    return Math.max(0, ...durations);
  };
}

function groups(adapter, host, lib, count) {
  // The groups first appear in the order of their names, so all contenders show them alike, sorting them or not.
  const rows = makeRows(count);
  rows.forEach((row, index) => (row.city = CITIES[index < GROUPS ? index : row.quantity % GROUPS]));
  const lineOf = (city) => {
    const cents = rows.reduce((sum, row) => sum + (row.city === city ? Math.round(row.amount * 100) : 0), 0);
    return [city, (cents / 100).toLocaleString('en')];
  };
  const expected = [0, 1, 15].map((index) => lineOf(CITIES[index]));
  let table;
  return {
    group: {
      async before() {
        table = await adapter.mount(host, { rows, columns: COLUMNS, rowHeight: ROW_HEIGHT, sum: 'amount' }, lib);
        await painted('first rows', () => showsLines(host, [['R0'], ['R15']]));
      },
      run: () =>
        timed(async () => {
          const longestTask = watchTasks();
          table.group('city');
          await painted('groups with their sums', () => showsLines(host, expected));
          const longest = longestTask();
          return longest ? `longest task: ${Math.round(longest)} ms` : 'no task over 50 ms';
        }),
    },
  };
}

export const groupScenarios = {
  groups: { part: 'groups', count: 100_000, setup: groups },
  'groups-1m': { part: 'groups', count: 1_000_000, limit: 5_000_000, setup: groups },
};
