import { define } from '../base/element/define.js';
import { GLabel } from './label.js';

define('g-label', GLabel);

export { GLabel };
