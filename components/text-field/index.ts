import { define } from '../base/element/define.js';
import { GTextField } from './text-field.js';

define('g-text-field', GTextField);

export { GTextField };
