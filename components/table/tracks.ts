/** Column widths as CSS grid tracks. */
import { UsageError } from '../../core/diagnostics.js';

export interface Track {
  /** A value of `grid-template-columns`. */
  readonly size: string;
  /** The length below which the table scrolls sideways instead. */
  readonly minimum: string;
}

/** The track for a `width`; none for an empty one. A bare number is pixels. Throws a `UsageError`. */
export function parseWidth(width: string | undefined): Track | undefined {
  if (!width) return undefined;
  const [, amount, unit = 'px'] = /^\s*(\d+(?:\.\d+)?|\.\d+)(px|r?em|%|fr)?\s*$/.exec(width) ?? [];
  if (!Number(amount)) throw new UsageError(`Bad width "${width}": write it as in "120px", "30%" or "1fr".`);
  if (unit === 'fr') return { size: `minmax(6em,${amount}fr)`, minimum: '6em' };
  // A percentage is of the visible width, not of the rows', which may be wider.
  const size = amount + (unit === '%' ? 'cqi' : unit);
  return { size, minimum: size };
}

/** Wide characters of East Asian scripts count twice. */
const lengthOf = (text: string) => text.slice(0, 60).replace(/[\u2e80-\ud7af]/g, '..').length;

/** A track with room for the header and for most of `texts`, judged by their length. Measuring would cost a layout. */
export function fitTrack(label: string, texts: readonly string[], isText: boolean): Track {
  const lengths = texts.map(lengthOf).sort((a, b) => a - b);
  // A cut-off word can be guessed, but a number cannot, and later rows may hold longer ones.
  const content = isText ? (lengths[Math.floor(lengths.length * 0.9)] ?? 0) : (lengths.at(-1) ?? 0) + 1;
  const ems = Math.ceil(Math.min(Math.max(content * 0.56 + 2, lengthOf(label) * 0.54 + 3.2, isText ? 7 : 5), 22));
  return { size: `minmax(${ems}em,${ems / (isText ? 10 : 20)}fr)`, minimum: `${ems}em` };
}
