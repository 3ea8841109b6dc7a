/** The work of the standard stages, gathered so that it loads as one chunk. */
export { filterRows } from './row-filter.js';
export { keepOnly, sortRows } from './row-sort.js';
