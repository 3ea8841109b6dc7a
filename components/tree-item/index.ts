export { GTreeItem } from '../tree/index.js';
