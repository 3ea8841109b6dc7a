/** The functions that an expression can call. */
import { round } from '../../core/text/decimal.js';
import { sumOf } from '../../core/text/exact-sum.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A number, or a decimal that a server has sent as text. Anything else gives `NaN`. */
function amountOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value)) ? Number(value) : NaN;
}

const amountsIn = (values: readonly unknown[]) => values.map(amountOf).filter((amount) => !Number.isNaN(amount));

/** A total that left out "$1,150.00" in silence would be wrong, and only its column knows how to read that. */
function sum(values: readonly unknown[]): number {
  const unread = values.find((value) => typeof value === 'string' && /\d/.test(value) && !DECIMAL.test(value));
  if (unread)
    throw new RangeError(`${JSON.stringify(unread)} is no plain number. In a table, give its column type="number"`);
  return sumOf(amountsIn(values));
}

/** Of the numbers; or, if there are none, of the texts, which suits ISO dates. */
function extreme(values: readonly unknown[], beats: (a: number | string, b: number | string) => boolean): unknown {
  const amounts = amountsIn(values);
  const candidates = amounts.length ? amounts : values.filter((value): value is string => typeof value === 'string');
  let best: number | string | null = null;
  for (const candidate of candidates) {
    if (candidate !== '' && (best === null || beats(candidate, best))) best = candidate;
  }
  return best;
}

/** These take a list and, optionally, an expression of `item`. They get its value for each item, or else the items. */
export const LIST_FUNCTIONS = new Map<string, (values: readonly unknown[], mapped: boolean) => unknown>([
  ['sum', sum],
  ['min', (values) => extreme(values, (a, b) => a < b)],
  ['max', (values) => extreme(values, (a, b) => a > b)],
  ['count', (values, mapped) => (mapped ? values.filter(Boolean) : values).length],
  ['map', (values) => values],
]);

/** What is no number gives `null`, so that an empty field does not become 0. */
export function roundAmount(value: unknown, digits: unknown): number | null {
  const amount = amountOf(value);
  return Number.isNaN(amount) ? null : round(amount, Math.trunc(amountOf(digits)) || 0);
}
