import { define } from '../base/element/define.js';
import { GStat } from './stat.js';

define('g-stat', GStat);

export { GStat };
