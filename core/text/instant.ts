/** Points in time, and what the clock shows at them in the system's zone. */

const INSTANT = /^(\d{4}-\d\d-(\d\d))[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-]\d\d):?(\d\d)?)$/i;
const DAY = 86_400_000;

/** The milliseconds of ISO text with `Z` or an offset, of a `Date`, or of such a number. Anything else gives `NaN`. */
export function instantOf(value: unknown): number {
  if (value instanceof Date || typeof value === 'number') return new Date(value).getTime();
  const [, date, day, time, hours, minutes = '00'] = (typeof value === 'string' && INSTANT.exec(value)) || [];
  // Engines roll 30 February over into March.
  if (!date || new Date(date).getUTCDate() !== Number(day)) return NaN;
  return Date.parse(`${date}T${time!.slice(0, 12)}${hours ? `${hours}:${minutes}` : 'Z'}`);
}

export const isInstant = (value: unknown): boolean => !Number.isNaN(instantOf(value));

/** How far the clock is ahead of UTC. `getTimezoneOffset` would drop the seconds that old zones have. */
function offsetAt(time: number): number {
  const local = new Date(time);
  const clock = new Date(0);
  clock.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return clock.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds(), local.getMilliseconds()) - time;
}

/** An instant on the clock, as `2024-03-04T14:30`, with whole seconds if it has any. Any other value is given as text. */
export function onClock(value: unknown): string {
  const time = instantOf(value);
  const clock = Number.isNaN(time) ? null : new Date(time + offsetAt(time)).toJSON();
  return clock?.replace(/(:00)?\.\d+Z$/, '') ?? String(value ?? '');
}

/**
 * The instant at which the clock shows a date-time; `undefined` if it skips that, as summer time starts. Of the two
 * when it goes back, this is the first, unless `near` has the offset of the second.
 */
export function instantAt(clock: string, near = NaN): number | undefined {
  const shown = Date.parse(`${clock}Z`);
  return [near, shown - DAY, shown + DAY]
    .map((sample) => shown - offsetAt(sample))
    .find((time) => time + offsetAt(time) === shown);
}

/** As `2024-03-04T13:30:00Z`. */
export const instantText = (time: number): string => new Date(time).toISOString().replace('.000Z', 'Z');
