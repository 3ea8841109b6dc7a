import '../menu-item/index.js';
import '../separator/index.js';
import { define } from '../base/define.js';
import { GMenu } from './menu.js';

define('g-menu', GMenu);

export { GMenu };
export type { MenuEntry, MenuItems } from './items.js';
