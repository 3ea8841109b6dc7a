import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GCheckbox } from './checkbox.js';

define('g-checkbox', GCheckbox);

export { GCheckbox };
