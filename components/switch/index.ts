import '../action/presenter.js';
import { define } from '../base/define.js';
import { GSwitch } from './switch.js';

define('g-switch', GSwitch);

export { GSwitch };
