import { define } from '../base/element/define.js';
import { GFileField } from './file-field.js';

define('g-file-field', GFileField);

export { GFileField };
