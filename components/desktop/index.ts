import '../action-scope/index.js';
import '../window/index.js';
import { define } from '../base/element/define.js';
import { GDesktop } from './desktop.js';

define('g-desktop', GDesktop);

export { GDesktop };
