import '../option/index.js';
import { define } from '../base/element/define.js';
import { GDateRangeField } from './date-range-field.js';

define('g-date-range-field', GDateRangeField);

export { GDateRangeField };
