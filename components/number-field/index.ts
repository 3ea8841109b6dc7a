import { define } from '../base/element/define.js';
import { GNumberField } from './number-field.js';

define('g-number-field', GNumberField);

export { GNumberField };
