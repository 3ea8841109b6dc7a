/** Many servers ignore a parameter that they do not know, and answer with every row. */
import { foldText } from '../../core/text/fold-text.js';
import type { ListFilter } from '../dialect.js';

const ISO_DAY = /^\d{4}-\d\d-\d\d/;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** A server may count its days in another zone. */
const DATE_TOLERANCE_MS = 2 * 86_400_000;

/** By how much a value lies above an end of a range, and how much of that proves nothing. `NaN` if they do not compare. */
function distance(value: unknown, end: number | string | undefined): [above: number, tolerance: number] {
  const [text, limit] = [String(value), String(end)];
  if (DECIMAL.test(text) && DECIMAL.test(limit)) return [Number(text) - Number(limit), 0];
  const [day, lastDay] = [text, limit].map((date) => Date.parse(ISO_DAY.exec(date)?.[0] ?? ''));
  return [day! - lastDay!, DATE_TOLERANCE_MS];
}

/** Whether a value fails a filter however a server may compare: in any case, without accents, word by word. */
export function plainlyFails(value: unknown, filter: ListFilter): boolean {
  if (typeof filter === 'boolean') return value === !filter;
  if (typeof filter === 'string') {
    const words = foldText(filter).split(/\s+/);
    return typeof value === 'string' && !words.some((word) => foldText(value).includes(word));
  }
  if (Array.isArray(filter)) {
    // A record, a list, a number or a date may be spelt in several ways.
    const isPlain = (typeof value === 'string' && /^\p{L}/u.test(value)) || Number.isInteger(value);
    const isSame = (other: unknown) => foldText(`${other}`) === foldText(`${value}`) || Number(other) === value;
    return isPlain && !filter.some(isSame);
  }
  const [aboveMin, minTolerance] = distance(value, filter.min);
  const [aboveMax, maxTolerance] = distance(value, filter.max);
  return aboveMin < -minTolerance || aboveMax > maxTolerance;
}
