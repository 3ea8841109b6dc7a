import { define } from '../base/element/define.js';
import { GPercentLayout } from './percent-layout.js';

define('g-percent-layout', GPercentLayout);

export { GPercentLayout };
