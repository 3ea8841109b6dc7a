import { define } from '../base/define.js';
import { GWindow } from '../desktop/window.js';

define('g-window', GWindow);

export { GWindow };
