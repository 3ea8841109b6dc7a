import { define } from '../base/element/define.js';
import { GFieldArray } from './field-array.js';

define('g-field-array', GFieldArray);

export { GFieldArray };
