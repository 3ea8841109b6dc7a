import { readDate } from '../../../../core/text/date-text.js';
import { limitCheck } from '../temporal-element.js';

/** The `check` of a `min` or `max` that is a day. */
export const checkDayLimit = limitCheck(
  /^(today|\d{4}-\d\d-\d\d)$/,
  '2024-03-04, or "today"',
  (limit) => limit === 'today' || readDate(limit, 'en'),
);
