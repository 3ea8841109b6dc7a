import '../tab/index.js';
import { define } from '../base/element/define.js';
import { GTabs } from './tabs.js';

define('g-tabs', GTabs);

export { GTabs };
