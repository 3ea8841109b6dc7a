import { define } from '../base/define.js';
import { watchTooltipAttributes } from './attribute.js';
import { GTooltip } from './tooltip.js';

define('g-tooltip', GTooltip);
watchTooltipAttributes();

export { tooltips } from '../base/tooltips.js';
export { GTooltip };
