import { define } from '../base/element/define.js';
import { GDateField } from './date-field.js';

define('g-date-field', GDateField);

export { GDateField };
