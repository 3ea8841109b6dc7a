import '../menu/index.js';
import { define } from '../base/element/define.js';
import { GMenuButton } from './menu-button.js';

define('g-menu-button', GMenuButton);

export { GMenuButton };
