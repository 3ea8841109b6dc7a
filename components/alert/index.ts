import { define } from '../base/define.js';
import { GAlert } from './alert.js';

define('g-alert', GAlert);

export { GAlert };
