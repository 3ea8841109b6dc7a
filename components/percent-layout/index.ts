import { define } from '../base/define.js';
import { GPercentLayout } from './percent-layout.js';

define('g-percent-layout', GPercentLayout);

export { GPercentLayout };
