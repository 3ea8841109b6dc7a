// Base styles only: the Lumo and Aura themes are optional and not loaded.
import { h } from '../page/h.js';

const use = (...paths) => paths.map((p) => `import '@vaadin/${p}';`).join('');

/** `deliver` decides when the data provider answers; vaadin-async.js is the other choice. */
export const tree = (deliver) => ({
  entry: use('grid', 'grid/vaadin-grid-tree-column.js'),
  css: 'vaadin-grid { height: 100% }',
  mount(host, nodes) {
    const grid = h(
      'vaadin-grid',
      {
        itemIdPath: 'id',
        itemHasChildrenPath: 'children',
        dataProvider({ parentItem, page, pageSize }, done) {
          const level = parentItem?.children ?? nodes;
          deliver(() => done(level.slice(page * pageSize, (page + 1) * pageSize), level.length));
        },
      },
      h('vaadin-grid-tree-column', { path: 'label' }),
    );
    host.append(grid);
    const parents = (level) => level.flatMap((node) => (node.children ? [node, ...parents(node.children)] : []));
    return {
      expandAll() {
        grid.expandedItems = parents(nodes);
      },
      scrollToEnd: () => grid.scrollToIndex(Infinity, Infinity, Infinity),
    };
  },
});

export default {
  package: '@vaadin/grid',
  formSet: { entry: use('button', 'text-field', 'checkbox', 'select', 'dialog', 'tooltip') },
  button: {
    entry: use('button'),
    create: (label) => h('vaadin-button', {}, label),
    showsDisabled: (el) => el.getAttribute('aria-disabled') === 'true',
  },
  field: {
    entry: use('text-field'),
    css: 'vaadin-text-field { display: grid }',
    create: ({ name, label, message }) =>
      h('vaadin-text-field', { name, label, required: true, errorMessage: message }),
    validate(form, fields) {
      for (const field of fields) field.validate();
    },
  },
  table: {
    entry: use('grid', 'grid/vaadin-grid-sort-column.js', 'grid/vaadin-grid-filter-column.js'),
    css: 'vaadin-grid { height: 100% } vaadin-grid::part(body-row) { height: 40px }',
    features: ['sort', 'filter'], // a locale-aware sort needs a data provider of one's own
    mount(host, { rows, columns }) {
      const kinds = { amount: 'sort-column', name: 'sort-column', city: 'filter-column' };
      const byKey = Object.fromEntries(
        columns.map(({ key, width }) => [
          key,
          h(`vaadin-grid-${kinds[key] ?? 'column'}`, { path: key, width: `${width}px`, flexGrow: 0 }),
        ]),
      );
      // The array provider copies, filters and sorts all items for each page, so large pages help.
      const grid = h('vaadin-grid', { pageSize: 1000, items: rows }, ...Object.values(byKey));
      host.append(grid);
      return {
        scroller: () => grid.shadowRoot.querySelector('#table'),
        sort(key) {
          byKey[key].direction = 'asc';
        },
        filter(key, text) {
          const filter = grid.querySelector('vaadin-grid-filter');
          filter.value = text;
          filter._debouncerFilterChanged.flush(); // private: skips a 200 ms typing delay that the others' APIs lack
        },
      };
    },
  },
  tree: tree((answer) => answer()),
};
