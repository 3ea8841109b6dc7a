import { define } from '../base/element/define.js';
import { GDateTimeField } from './date-time-field.js';

define('g-date-time-field', GDateTimeField);

export { GDateTimeField };
