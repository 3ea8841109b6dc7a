import { define } from '../base/define.js';
import { GTextArea } from './text-area.js';

define('g-text-area', GTextArea);

export { GTextArea };
