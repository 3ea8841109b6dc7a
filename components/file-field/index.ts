import { define } from '../base/define.js';
import { GFileField } from './file-field.js';

define('g-file-field', GFileField);

export { GFileField };
