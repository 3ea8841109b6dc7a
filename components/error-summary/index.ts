import { define } from '../base/element/define.js';
import { GErrorSummary } from './error-summary.js';

define('g-error-summary', GErrorSummary);

export { GErrorSummary };
