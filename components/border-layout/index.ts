import { define } from '../base/define.js';
import { GBorderLayout } from './border-layout.js';

define('g-border-layout', GBorderLayout);

export { GBorderLayout };
