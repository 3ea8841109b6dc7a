import { define } from '../base/define.js';
import { GText } from './text.js';

define('g-text', GText);

export { GText };
