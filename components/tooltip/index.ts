import { define } from '../base/element/define.js';
import { watchTooltipAttributes } from './attribute.js';
import { GTooltip } from './tooltip.js';

define('g-tooltip', GTooltip);
watchTooltipAttributes();

export { tooltips } from '../base/overlay/tooltips.js';
export { GTooltip };
