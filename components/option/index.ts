import { define } from '../base/define.js';
import { GOption } from '../select/option.js';

define('g-option', GOption);

export { GOption };
