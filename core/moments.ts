/** The order in which things happen. A clock is too coarse for that, since it gives two events the same time. */

let latest = 0;

/** A number that is greater than any given before. */
export const moment = (): number => ++latest;

const asked = new WeakMap<object, number>();

/** Notes when the request was sent that has brought a list of rows, or one row. */
export function noteAsked(data: object, when: number): void {
  // A source may give anything in place of a row.
  if (Object(data) === data) asked.set(data, when);
}

/** As `noteAsked`, for the lists that a document holds within `depth` levels. */
export function noteListsAsked(document: unknown, when: number, depth = 3): void {
  if (Array.isArray(document)) noteAsked(document, when);
  else if (depth && document && typeof document === 'object') {
    for (const part of Object.values(document)) noteListsAsked(part, when, depth - 1);
  }
}

/** `undefined` for data that the application has made itself. */
export const askedAt = (data: object): number | undefined => asked.get(data);

let lastRun = 0;

/** Notes that an action has succeeded, which may have changed what the server holds. */
export function noteRun(): void {
  lastRun = moment();
}

export const hasRunSince = (when: number): boolean => lastRun > when;
