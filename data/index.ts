/** The models behind table and tree. They run without a DOM. */
export type { ColumnLayout, ColumnLayoutEntry } from './table/column-layout.js';
export type { DataSource, Page, PageRequest } from './table/paging/data-source.js';
export type { ColumnType } from './reading/types.js';
export type { Filter, Filters, RangeFilter, SortDirection, SortKey } from './table/criteria.js';
export { RowView, type RowViewSettings } from './table/row-view.js';
export type { SelectionMode } from './selection.js';
export type { Option as ChoiceOption } from './options/option-list.js';
export type { SingleOptionLoader } from './options/option-lookup.js';
export type { OptionLoader } from './options/option-query.js';
export type { LoadChildren } from './tree/branch-loader.js';
export type { NodeId, TreeNode } from './tree/node-outline.js';
export { TreeModel } from './tree/tree-model.js';
