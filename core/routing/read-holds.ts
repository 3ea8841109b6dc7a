/**
 * A new address reaches an element's `src` by way of parameters, fields and other answers, which do not all change at
 * once. So reads wait while an address is being applied. One whose `src` changes meanwhile is aborted before it is sent.
 */
import { shared } from '../shared.js';

const holds = shared('readHolds', () => new Set<Promise<unknown>>());

/** Holds all reads until `work` has ended, and the updates that follow from it have run. */
export function holdReads(work?: Promise<unknown>): void {
  const hold: Promise<unknown> = Promise.allSettled([work])
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => holds.delete(hold));
  holds.add(hold);
}

/** Resolves when nothing holds reads any more. */
export async function readsReleased(): Promise<void> {
  while (holds.size) await Promise.all(holds);
}
