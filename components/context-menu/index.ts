import '../menu/index.js';
import { define } from '../base/element/define.js';
import { GContextMenu } from './context-menu.js';

define('g-context-menu', GContextMenu);

export { GContextMenu };
