import { define } from '../base/element/define.js';
import '../option/index.js';
import { GListBox } from './list-box.js';

define('g-list-box', GListBox);

export { GListBox };
