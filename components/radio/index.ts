import { define } from '../base/element/define.js';
import { GRadio } from '../radio-group/radio.js';

define('g-radio', GRadio);

export { GRadio };
