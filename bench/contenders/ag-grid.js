export default {
  package: 'ag-grid-community',
  table: {
    // The theme's CSS is inside the JS. Sorting is part of the core.
    entry: `export { createGrid, ClientSideRowModelModule, ColumnApiModule, TextFilterModule } from 'ag-grid-community';`,
    features: ['sort', 'localeSort', 'filter'],
    mount(host, { rows, columns, rowHeight }, lib) {
      const api = lib.createGrid(
        host,
        {
          rowData: rows,
          rowHeight,
          columnDefs: columns.map(({ key, width }) => ({
            field: key,
            width,
            filter: key === 'city' && 'agTextColumnFilter',
            // The column of the locale-aware sort. The default order is by code unit.
            comparator: key === 'surname' ? new Intl.Collator('en').compare : undefined,
          })),
          defaultColDef: { cellDataType: false },
          animateRows: false,
          rowBuffer: 0,
          suppressAnimationFrame: true,
          suppressFieldDotNotation: true,
        },
        { modules: [lib.ClientSideRowModelModule, lib.ColumnApiModule, lib.TextFilterModule] },
      );
      return {
        scroller: () => host.querySelector('.ag-grid-viewport, .ag-body-viewport'),
        sort(key) {
          api.applyColumnState({ state: [{ colId: key, sort: 'asc' }], defaultState: { sort: null } });
        },
        filter: (key, text) =>
          api.setFilterModel(text ? { [key]: { filterType: 'text', type: 'contains', filter: text } } : null),
      };
    },
  },
  wrappedTable: {
    entry: `export { createGrid, ClientSideRowModelModule, RowAutoHeightModule } from 'ag-grid-community';`,
    // Lines as far apart as ours, so that a step shows as many rows.
    css: '#host .ag-cell { line-height: 20px; padding-block: 5px }',
    mount(host, { rows, columns }, lib) {
      lib.createGrid(
        host,
        {
          rowData: rows,
          columnDefs: columns.map(({ key, width, wrap }) => ({ field: key, width, wrapText: wrap, autoHeight: wrap })),
          defaultColDef: { cellDataType: false },
          animateRows: false,
          rowBuffer: 0,
          suppressAnimationFrame: true,
          suppressFieldDotNotation: true,
        },
        { modules: [lib.ClientSideRowModelModule, lib.RowAutoHeightModule] },
      );
      return { scroller: () => host.querySelector('.ag-grid-viewport, .ag-body-viewport') };
    },
  },
};
