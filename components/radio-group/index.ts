import '../radio/index.js';
import { define } from '../base/define.js';
import { GRadioGroup } from './radio-group.js';

define('g-radio-group', GRadioGroup);

export { GRadioGroup };
