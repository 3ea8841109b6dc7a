import * as core from '@preact/signals-core';
import { shared } from './shared.js';

export type { ReadonlySignal, Signal } from '@preact/signals-core';

// Signals only track each other within one copy of their implementation.
const signals = shared('signals', () => ({
  signal: core.signal,
  computed: core.computed,
  effect: core.effect,
  batch: core.batch,
  untracked: core.untracked,
}));

export const { signal, computed, effect, batch, untracked } = signals;

/** Makes changes to state that lives outside signals (a map, the DOM) observable. */
export class Revision {
  readonly #count = signal(0);

  /** Makes the current computation depend on this revision. */
  track(): number {
    return this.#count.value;
  }

  bump(): void {
    this.#count.value = this.#count.peek() + 1;
  }
}

/** Resolves as soon as a condition over signals is true. */
export async function when(condition: () => unknown): Promise<void> {
  let stop!: () => void;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      if (condition()) resolve();
    });
  });
  stop();
}
