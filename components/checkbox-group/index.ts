import { define } from '../base/element/define.js';
import '../option/index.js';
import { GCheckboxGroup } from './checkbox-group.js';

define('g-checkbox-group', GCheckboxGroup);

export { GCheckboxGroup };
