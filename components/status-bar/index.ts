import { define } from '../base/element/define.js';
import { GStatusBar } from './status-bar.js';

define('g-status-bar', GStatusBar);

export { GStatusBar };
