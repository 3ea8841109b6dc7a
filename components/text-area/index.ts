import { define } from '../base/element/define.js';
import { GTextArea } from './text-area.js';

define('g-text-area', GTextArea);

export { GTextArea };
