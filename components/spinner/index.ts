import { define } from '../base/define.js';
import { GSpinner } from './spinner.js';

define('g-spinner', GSpinner);

export { GSpinner };
