import * as icons from '../base/built-in-icons.js';
import { define } from '../base/define.js';
import { iconSet } from '../base/icons.js';
import { GIcon } from './icon.js';

iconSet.provide(icons);
define('g-icon', GIcon);

export { registerIcons, type Icon } from '../../theme/icons.js';
export { GIcon };
