import { define } from '../base/element/define.js';
import { GStep } from '../wizard/step.js';

define('g-step', GStep);

export { GStep };
