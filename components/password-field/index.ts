import { define } from '../base/element/define.js';
import { GPasswordField } from './password-field.js';

define('g-password-field', GPasswordField);

export { GPasswordField };
