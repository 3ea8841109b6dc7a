import { define } from '../base/element/define.js';
import { GButtonLayout } from './button-layout.js';

define('g-button-layout', GButtonLayout);

export { GButtonLayout };
