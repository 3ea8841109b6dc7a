import { define } from '../base/define.js';
import { GColorField } from './color-field.js';

define('g-color-field', GColorField);

export { GColorField };
