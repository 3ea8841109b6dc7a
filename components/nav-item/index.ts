import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GNavItem } from './nav-item.js';

define('g-nav-item', GNavItem);

export { GNavItem };
