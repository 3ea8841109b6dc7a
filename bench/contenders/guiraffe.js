// Guiraffe through its public API, with default styles and no tuning.
import { h } from '../page/h.js';

const use = (...names) => names.map((n) => `import 'guiraffe/components/${n}';`).join('');

export default {
  package: 'guiraffe',
  formSet: { entry: use('button', 'text-field', 'checkbox', 'select', 'dialog', 'tooltip') },
  button: {
    entry: use('button'),
    create: (label) => h('g-button', {}, label),
    showsDisabled: (el) => el.matches(':state(disabled)'),
  },
  boundButton: {
    entry: `${use('button')} export { actions } from 'guiraffe/actions';`,
    addAction: (name, label, { actions }) => actions.add({ name, label, run() {} }),
    create: (action) => h('g-button', { action }),
    disable: (action) => action.disable('Not now'),
    showsDisabled: (el) => el.matches(':state(disabled)'),
  },
  field: {
    entry: use('form', 'text-field'),
    create({ name, label, message }) {
      const field = h('g-text-field', { name, label, required: true });
      field.setAttribute('required-message', message);
      return field;
    },
    wrap: (form) => h('g-form', {}, form),
    validate: (form) => form.parentElement.validate(),
  },
  schemaForm: {
    entry: use('schema-fields'),
    // A first schema fetches the lazy part of the script.
    async load(host) {
      const first = host.appendChild(h('g-schema-fields', { schema: { type: 'object' } }));
      await first.updateComplete;
      first.remove();
    },
    mount(host, { schema, record }) {
      const form = h('g-form', { value: record }, h('g-schema-fields', { schema }));
      host.append(form);
      return { value: () => form.value };
    },
  },
  table: {
    entry: use('table'),
    css: 'g-table { height: 100% }',
    features: ['sort', 'localeSort', 'filter'],
    mount(host, { rows, columns, rowHeight }) {
      const table = h(
        'g-table',
        { label: 'Race', rowKey: 'id', rowHeight, rows },
        ...columns.map(({ key, type, width }) =>
          h('g-column', { field: key, label: key, type, width: `${width}px`, sortable: true }),
        ),
      );
      host.append(table);
      return {
        scroller: () => table.shadowRoot.querySelector('[part~=scroller]'),
        sort(field) {
          table.sort = [{ field, direction: 'asc' }];
        },
        filter(field, text) {
          table.filters = { [field]: text };
        },
      };
    },
  },
  wrappedTable: {
    entry: use('table'),
    css: 'g-table { height: 100% }',
    mount(host, { rows, columns }) {
      const table = h(
        'g-table',
        { label: 'Race', rowKey: 'id', rows },
        ...columns.map(({ key, type, width, wrap = false }) =>
          h('g-column', { field: key, label: key, type, width: `${width}px`, wrap }),
        ),
      );
      host.append(table);
      return { scroller: () => table.shadowRoot.querySelector('[part~=scroller]') };
    },
  },
  groups: {
    entry: use('table'),
    css: 'g-table { height: 100% }',
    async mount(host, { rows, columns, rowHeight, sum }) {
      const columnOf = ({ key, type, width }) =>
        h('g-column', { field: key, label: key, type, width: `${width}px`, aggregate: key === sum ? 'sum' : '' });
      const table = h('g-table', { label: 'Race', rowKey: 'id', rowHeight }, ...columns.map(columnOf));
      host.append(table);
      // Loading scripts is not timed for any contender. Grouping an empty table fetches the code, and does no work.
      table.groupBy = ['id'];
      await table.settled;
      Object.assign(table, { groupBy: [], rows });
      return {
        group(field) {
          table.groupBy = [field];
        },
      };
    },
  },
  tree: {
    entry: use('tree'),
    css: 'g-tree { height: 100% }',
    mount(host, nodes) {
      const tree = host.appendChild(h('g-tree', { label: 'Race', nodes }));
      const last = (level) => (level.at(-1).children ? last(level.at(-1).children) : level.at(-1));
      return { expandAll: () => tree.expandAll(), scrollToEnd: () => tree.scrollToNode(last(nodes).id) };
    },
  },
  pages: {
    entry: use('router', 'action', 'breadcrumbs', 'button', 'form', 'table', 'text-field'),
    css: 'g-router { height: 100% }',
    mount(host, { labels, rows, columns }) {
      const pageOf = (label, index) =>
        h(
          'g-page',
          { path: `/${index}`, label },
          h('g-breadcrumbs'),
          h('g-action', { name: 'save', label: 'Save', shortcut: 'Mod+S' }),
          h('g-button', { slot: 'actions', action: 'save' }),
          h('g-text-field', { id: `search${index}`, label: 'Search', urlKey: 'q' }),
          h('g-form', { action: 'save' }, h('g-text-field', { name: 'note', label: 'Note' })),
          h(
            'g-table',
            { label: 'Race', rowKey: 'id', rows, urlKey: 'rows', queryFrom: `search${index}.value` },
            ...columns.map(({ key, type }) => h('g-column', { field: key, type, sortable: true })),
          ),
        );
      const pages = labels.map(pageOf);
      const link = h('a');
      host.append(link, h('g-router', {}, ...pages));
      return {
        go: (index) => Object.assign(link, { href: `#/${index}` }).click(),
        pageAt: (index) => pages[index],
      };
    },
  },
  workbook: {
    entry: use('table'),
    async prepareWriting(host, { rows }) {
      const table = host.appendChild(h('g-table', { label: 'Race', rows }));
      await table.settled;
      return () => table.toXlsx();
    },
    async read(host, file) {
      const table = h('g-table', { label: 'Race', rows: file });
      host.replaceChildren(table);
      await table.settled;
      return table.rows;
    },
  },
};
