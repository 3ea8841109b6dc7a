import * as icons from '../base/element/built-in-icons.js';
import { define } from '../base/element/define.js';
import { iconSet } from '../base/element/icons.js';
import { GIcon } from './icon.js';

iconSet.provide(icons);
define('g-icon', GIcon);

export { registerIcons, type Icon } from '../../theme/icons.js';
export { GIcon };
