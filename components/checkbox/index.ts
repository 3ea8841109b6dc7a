import '../action/presenter.js';
import { define } from '../base/define.js';
import { GCheckbox } from './checkbox.js';

define('g-checkbox', GCheckbox);

export { GCheckbox };
