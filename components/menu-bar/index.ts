import '../menu/index.js';
import { define } from '../base/define.js';
import { GMenuBar } from './menu-bar.js';

define('g-menu-bar', GMenuBar);

export { GMenuBar };
