import { define } from '../base/element/define.js';
import { GSpinner } from './spinner.js';

define('g-spinner', GSpinner);

export { GSpinner };
