/** Registers every element, and exports everything. */
import './components/action/index.js';
import './components/action-scope/index.js';
import './components/button/index.js';
import './components/icon/index.js';

export * from './actions/index.js';
export { toast, type ToastOptions } from './components/toast/index.js';
export * from './elements.js';
