import { define } from '../base/element/define.js';
import { GFieldset } from './fieldset.js';

define('g-fieldset', GFieldset);

export { GFieldset };
