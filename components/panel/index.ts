import { define } from '../base/define.js';
import { GPanel } from './panel.js';

define('g-panel', GPanel);

export { GPanel };
