import { define } from '../base/element/define.js';
import { GTimeField } from './time-field.js';

define('g-time-field', GTimeField);

export { GTimeField };
