import { define } from '../base/define.js';
import { GStatusBar } from './status-bar.js';

define('g-status-bar', GStatusBar);

export { GStatusBar };
