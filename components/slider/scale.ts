export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** More than this many would run together. */
const MAX_TICKS = 101;

/** Takes off what binary fractions add: 0.30000000000000004 is 0.3. */
const tidy = (value: number) => Number(value.toPrecision(15));

/** The step nearest to a value, as a native slider has it. What is no number is the middle. */
export function snap(value: number, { min, max, step }: Scale): number {
  const top = Math.max(min, max);
  const within = Number.isFinite(value) ? Math.min(Math.max(value, min), top) : (min + top) / 2;
  const steps = Math.min(Math.round(tidy((within - min) / step)), Math.floor(tidy((top - min) / step)));
  return tidy(min + steps * step);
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
