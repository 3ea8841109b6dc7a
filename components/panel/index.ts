import { define } from '../base/element/define.js';
import { GPanel } from './panel.js';

define('g-panel', GPanel);

export { GPanel };
