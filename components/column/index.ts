import '../table/index.js';

export { GColumn } from '../table/column.js';
