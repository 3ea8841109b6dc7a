import '../menu-item/index.js';
import '../separator/index.js';
import { define } from '../base/element/define.js';
import { GMenu } from './menu.js';

define('g-menu', GMenu);

export { GMenu };
export type { MenuEntry, MenuItems } from '../base/overlay/menu/items.js';
