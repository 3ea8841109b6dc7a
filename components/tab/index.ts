import { define } from '../base/element/define.js';
import { GTab } from '../tabs/tab.js';

define('g-tab', GTab);

export { GTab };
