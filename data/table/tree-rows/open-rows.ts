import { Revision } from '../../../core/signals.js';

/** Which tree rows or groups are open, by key. It holds only those that differ from how rows start. The keys need not exist. */
export class OpenRows {
  #startOpen: boolean;
  readonly #flipped = new Set<unknown>();
  readonly #revision = new Revision();

  constructor(start: 'open' | 'closed') {
    this.#startOpen = start === 'open';
  }

  /** Makes the current computation depend on every row. `has` does not, since it is asked a million times in a row. */
  track(): void {
    this.#revision.track();
  }

  has(key: unknown): boolean {
    return this.#flipped.has(key) !== this.#startOpen;
  }

  set(keys: Iterable<unknown>, open: boolean): void {
    for (const key of keys) {
      if (open === this.#startOpen) this.#flipped.delete(key);
      else this.#flipped.add(key);
    }
    this.#revision.bump();
  }

  /** Puts every row back as it started; or makes all of them `open` or not, with those that are yet to come. */
  reset(open = this.#startOpen): void {
    this.#startOpen = open;
    this.#flipped.clear();
    this.#revision.bump();
  }

  /** A row that is about to get another key stays as it is. */
  carryOver(oldKey: unknown, newKey: unknown): void {
    if (this.#flipped.has(oldKey)) this.#flipped.add(newKey);
  }

  /** Lets go of rows that are their own keys and have gone, so that they can be collected. Other keys may come back. */
  prune(exists: (key: unknown) => boolean): void {
    for (const key of this.#flipped) {
      if (typeof key === 'object' && !exists(key)) this.#flipped.delete(key);
    }
  }
}
