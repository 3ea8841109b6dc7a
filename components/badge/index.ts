import { define } from '../base/element/define.js';
import { GBadge } from './badge.js';

define('g-badge', GBadge);

export { GBadge };
