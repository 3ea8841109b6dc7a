import { define } from '../base/define.js';
import { GButtonLayout } from './button-layout.js';

define('g-button-layout', GButtonLayout);

export { GButtonLayout };
