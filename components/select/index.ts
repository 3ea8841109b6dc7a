import { define } from '../base/element/define.js';
import '../option/index.js';
import { GSelect } from './select.js';

define('g-select', GSelect);

export { GSelect };
