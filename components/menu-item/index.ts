import '../action/presenter.js';
import { define } from '../base/define.js';
import { GMenuItem } from './menu-item.js';

define('g-menu-item', GMenuItem);

export { GMenuItem };
