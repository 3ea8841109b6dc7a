import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GMenuItem } from './menu-item.js';

define('g-menu-item', GMenuItem);

export { GMenuItem };
