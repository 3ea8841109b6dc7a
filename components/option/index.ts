import { define } from '../base/element/define.js';
import { GOption } from './option.js';

define('g-option', GOption);

export { GOption };
