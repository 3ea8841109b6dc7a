import '../table/index.js';

export { GColumn } from '../table/columns/column.js';
