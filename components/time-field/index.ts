import { define } from '../base/define.js';
import { GTimeField } from './time-field.js';

define('g-time-field', GTimeField);

export { GTimeField };
