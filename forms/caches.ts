import { batch, computed, Revision } from '../core/signals.js';

export interface Derived<T> {
  readonly value: T;
}

/**
 * Computed values that can be emptied. One that nobody observes keeps its last result, and all that it was made from,
 * until it is read again; but reading these may start a validator.
 */
export class Caches {
  /** Those that hold a result, each as the function that empties it, with whether it has been used since `doubt`. */
  readonly #filled = new Map<() => void, boolean>();

  readonly computed = <T>(compute: () => T): Derived<T> => {
    const revision = new Revision();
    let emptying = false;
    const use = () => this.#filled.set(empty, true);
    const cache = computed(() => {
      revision.track();
      return emptying ? undefined : (use(), compute());
    });
    const empty = () => {
      this.#filled.delete(empty);
      emptying = true;
      revision.bump();
      cache.peek();
      emptying = false;
      revision.bump();
    };
    return {
      get value() {
        use();
        return cache.value as T;
      },
    };
  };

  /** Says that every result may refer to something that has gone. */
  doubt(): void {
    for (const empty of this.#filled.keys()) this.#filled.set(empty, false);
  }

  /** Empties those that are still in doubt. */
  sweep(): void {
    batch(() => this.#filled.forEach((used, empty) => used || empty()));
  }
}
