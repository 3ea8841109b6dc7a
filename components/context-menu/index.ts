import '../menu/index.js';
import { define } from '../base/define.js';
import { GContextMenu } from './context-menu.js';

define('g-context-menu', GContextMenu);

export { GContextMenu };
