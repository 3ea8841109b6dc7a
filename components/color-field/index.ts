import { define } from '../base/element/define.js';
import { GColorField } from './color-field.js';

define('g-color-field', GColorField);

export { GColorField };
