import { define } from '../base/element/define.js';
import { GWindow } from '../desktop/window.js';

define('g-window', GWindow);

export { GWindow };
