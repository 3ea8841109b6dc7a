import '../menu/index.js';
import { define } from '../base/element/define.js';
import { GMenuBar } from './menu-bar.js';

define('g-menu-bar', GMenuBar);

export { GMenuBar };
