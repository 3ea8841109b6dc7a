import '../nav-item/index.js';
import { define } from '../base/element/define.js';
import { GNav } from './nav.js';

define('g-nav', GNav);

export { GNav };
