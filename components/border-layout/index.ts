import { define } from '../base/element/define.js';
import { GBorderLayout } from './border-layout.js';

define('g-border-layout', GBorderLayout);

export { GBorderLayout };
