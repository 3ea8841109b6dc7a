import '../action-scope/index.js';
import '../window/index.js';
import { define } from '../base/define.js';
import { GDesktop } from './desktop.js';

define('g-desktop', GDesktop);

export { GDesktop };
