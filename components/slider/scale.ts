export interface Scale {
  readonly min: number;
  readonly max: number;
  /** Without one, any value will do. */
  readonly step?: number;
  /** What steps are counted from, in place of `min`. */
  readonly base?: number;
}

/** More than this many would run together. */
const MAX_TICKS = 101;

/** Takes off what binary fractions add: 0.30000000000000004 is 0.3. */
const tidy = (value: number) => Number(value.toPrecision(15));

/** The step nearest to a value, as a native slider has it. What is no number is the middle. */
export function snap(value: number, { min, max, step, base = min }: Scale): number {
  const top = Math.max(min, max);
  const within = Number.isFinite(value) ? Math.min(Math.max(value, min), top) : (min + top) / 2;
  if (!step) return within;
  const stepsTo = (place: number) => tidy((place - base) / step);
  const [first, last] = [Math.ceil(stepsTo(min)), Math.floor(stepsTo(top))];
  return first > last ? within : tidy(base + Math.min(Math.max(Math.round(stepsTo(within)), first), last) * step);
}

/** Where a value lies on the track, from 0 to 1. */
export function shareOf(value: number, { min, max }: Scale): number {
  return max > min ? Math.min(Math.max((value - min) / (max - min), 0), 1) : 0;
}

/** The values from `min` on, `spacing` apart; none if they would be too dense. */
export function ticksOf(spacing: number, { min, max }: Scale): number[] {
  const count = Math.floor(tidy((max - min) / spacing)) + 1;
  return count > MAX_TICKS ? [] : Array.from({ length: count }, (_, index) => tidy(min + index * spacing));
}
