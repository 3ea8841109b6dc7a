import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GSwitch } from './switch.js';

define('g-switch', GSwitch);

export { GSwitch };
