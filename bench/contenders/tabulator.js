import { h } from '../page/h.js';

export default {
  package: 'tabulator-tables',
  table: {
    entry: `import 'tabulator-tables/dist/css/tabulator.min.css';
      export { Tabulator, SortModule, FilterModule } from 'tabulator-tables';`,
    // Rows added while scrolling are measured before rowHeight applies; without this rule the position drifts.
    css: '.tabulator-row { height: 40px }',
    features: ['sort', 'localeSort', 'filter'],
    mount(host, { rows, columns, rowHeight }, { Tabulator, SortModule, FilterModule }) {
      Tabulator.registerModule([SortModule, FilterModule]);
      const table = new Tabulator(host.appendChild(h('div')), {
        data: rows,
        height: host.clientHeight,
        rowHeight,
        renderVerticalBuffer: rowHeight, // against the default: faster mount, filter and sort, slower scrolling
        nestedFieldSeparator: false,
        // The built-in number sorter parses strings in every comparison; a custom one is the faster way.
        columns: columns.map(({ key, type, width }) => ({
          field: key,
          title: key,
          width,
          sorter: type === 'number' ? (a, b) => a - b : 'string',
        })),
      });
      return {
        scroller: () => host.querySelector('.tabulator-tableholder'),
        sort: (key) => table.setSort(key, 'asc'),
        filter: (key, text) => (text ? table.setFilter(key, 'like', text) : table.clearFilter()),
      };
    },
  },
  groups: {
    entry: `import 'tabulator-tables/dist/css/tabulator.min.css';
      export { Tabulator, GroupRowsModule } from 'tabulator-tables';`,
    css: '.tabulator-row { height: 40px }',
    mount(host, { rows, columns, rowHeight, sum }, { Tabulator, GroupRowsModule }) {
      Tabulator.registerModule([GroupRowsModule]);
      const format = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
      const table = new Tabulator(host.appendChild(h('div')), {
        data: rows,
        height: host.clientHeight,
        rowHeight,
        renderVerticalBuffer: rowHeight,
        nestedFieldSeparator: false,
        columns: columns.map(({ key, width }) => ({ field: key, title: key, width })),
        groupStartOpen: false,
        // Column calculations would add a row to each group. A sum in its header is less work.
        groupHeader(value, count, data) {
          const total = data.reduce((sofar, row) => sofar + row[sum], 0);
          return h('span', {}, ...[value, `${count}`, format.format(total)].map((text) => h('span', {}, text)));
        },
      });
      return { group: (key) => table.setGroupBy(key) };
    },
  },
};
