/** Column widths as CSS grid tracks. */
import { UsageError } from '../../../core/diagnostics.js';

export interface Track {
  /** A value of `grid-template-columns`. */
  readonly size: string;
  /** The length below which the table scrolls sideways instead. */
  readonly minimum: string;
}

/** The amount and unit of a `width`; none for an empty one. A bare number is pixels. Throws a `UsageError`. */
export function parseWidth(width: string | undefined): [amount: number, unit: string] | undefined {
  if (!width) return undefined;
  const [, amount, unit = 'px'] = /^\s*(\d+(?:\.\d+)?|\.\d+)(px|r?em|%|fr)?\s*$/.exec(width) ?? [];
  if (!Number(amount)) throw new UsageError(`Bad width "${width}": write it as in "120px", "30%" or "1fr".`);
  return [Number(amount), unit];
}

/** Whether a column's track depends on its content. */
export const isFlexible = (width: string | undefined): boolean => (parseWidth(width)?.[1] ?? 'fr') === 'fr';

/** The track for a `width`, if there is one, and content that is `ems` wide. */
export function trackOf(width: string | undefined, ems: number, isText: boolean): Track {
  const [amount, unit] = parseWidth(width) ?? [ems / (isText ? 10 : 20), 'fr'];
  // A percentage is of the visible width, but of no less than 40em, so that a narrow table scrolls.
  const fixed = unit === '%' ? `max(${amount}cqi,${amount * 0.4}em)` : amount + unit;
  const minimum = unit === 'fr' ? `${width ? Math.min(ems, 12) : ems}em` : fixed;
  // Shares that add up to less than 1 would leave room unused, so all are scaled up.
  return { size: unit === 'fr' ? `minmax(${minimum},${amount * 100}fr)` : fixed, minimum };
}

/** Wide characters of East Asian scripts count twice. */
const lengthOf = (text: string) => text.slice(0, 60).replace(/[\u2e80-\ud7af]/g, '..').length;

/** In em: room for the header and for most of `texts`, judged by their length. Measuring would cost a layout. */
export function fitWidth(label: string, texts: readonly string[], isText: boolean): number {
  const lengths = texts.map(lengthOf).sort((a, b) => a - b);
  // A cut-off word can be guessed, but a number cannot, and later rows may hold longer ones.
  const content = isText ? (lengths[Math.floor(lengths.length * 0.9)] ?? 0) : (lengths.at(-1) ?? 0) + 1;
  return Math.ceil(Math.min(Math.max(content * 0.56 + 2, lengthOf(label) * 0.54 + 3.2, isText ? 7 : 5), 22));
}
