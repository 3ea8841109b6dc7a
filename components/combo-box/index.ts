import { define } from '../base/element/define.js';
import '../option/index.js';
import { GComboBox } from './combo-box.js';

define('g-combo-box', GComboBox);

export { GComboBox };
