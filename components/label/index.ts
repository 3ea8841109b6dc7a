import { define } from '../base/define.js';
import { GLabel } from './label.js';

define('g-label', GLabel);

export { GLabel };
