import { define } from '../base/element/define.js';
import { GPopover } from './popover.js';

define('g-popover', GPopover);

export { GPopover };
