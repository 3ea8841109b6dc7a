import { define } from '../base/define.js';
import { GFieldset } from './fieldset.js';

define('g-fieldset', GFieldset);

export { GFieldset };
