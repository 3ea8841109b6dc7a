import '../radio/index.js';
import { define } from '../base/element/define.js';
import { GRadioGroup } from './radio-group.js';

define('g-radio-group', GRadioGroup);

export { GRadioGroup };
