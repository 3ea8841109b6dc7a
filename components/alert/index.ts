import { define } from '../base/element/define.js';
import { GAlert } from './alert.js';

define('g-alert', GAlert);

export { GAlert };
