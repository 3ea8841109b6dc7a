/** Registers every element, and exports everything. */
import './components/action/index.js';
import './components/action-scope/index.js';
import './components/button/index.js';
import './components/checkbox/index.js';
import './components/form/index.js';
import './components/icon/index.js';
import './components/number-field/index.js';
import './components/separator/index.js';
import './components/table/index.js';
import './components/text-field/index.js';
import './components/toast/index.js';
import './components/toolbar/index.js';
import './components/tooltip/index.js';
import './components/tree/index.js';
import './components/trigger/index.js';

export * from './actions/index.js';
export { toast, type ToastOptions } from './components/toast/index.js';
export * from './elements.js';
export * from './data/index.js';
export * from './forms/index.js';
