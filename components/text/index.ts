import { define } from '../base/element/define.js';
import { GText } from './text.js';

define('g-text', GText);

export { GText };
