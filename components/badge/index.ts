import { define } from '../base/define.js';
import { GBadge } from './badge.js';

define('g-badge', GBadge);

export { GBadge };
