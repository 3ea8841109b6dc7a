import { reasonOf } from '../../core/failure.js';
import type { Message } from '../../core/messages.js';
import { signal } from '../../core/signals.js';

export type OptionLoader = (
  query: string,
  context: { signal: AbortSignal },
) => PromiseLike<readonly unknown[]> | readonly unknown[];

interface QueryState {
  readonly items: readonly unknown[];
  readonly pending?: Promise<void>;
  readonly error?: Message | string;
}

/** Options that come from elsewhere. Every question ends in items or an error, and only the newest answer counts. */
export class OptionQuery {
  readonly #state = signal<QueryState>({ items: [] });
  #asked?: { load: OptionLoader; query: string; controller: AbortController };

  /** The last answer stays while the next one is `pending`. Observable. */
  get state(): QueryState {
    return this.#state.value;
  }

  /** Asks after `delay` milliseconds, unless that very question is answered or under way. */
  ask(load: OptionLoader, query: string, delay = 0): void {
    if (this.#asked?.load === load && this.#asked.query === query && !this.#state.peek().error) return;
    this.#asked?.controller.abort();
    const { signal } = (this.#asked = { load, query, controller: new AbortController() }).controller;
    const answer = async (): Promise<QueryState> => {
      await (delay && new Promise((resolve) => setTimeout(resolve, delay)));
      signal.throwIfAborted();
      return { items: [...(await load(query, { signal }))] };
    };
    const pending = answer()
      .catch((error: unknown) => ({ items: [], error: reasonOf(error) }))
      .then((state) => void (signal.aborted || (this.#state.value = state)));
    this.#state.value = { items: this.#state.peek().items, pending };
  }

  /** Aborts what is under way, so that it is asked again next time. */
  stop(): void {
    const { items, pending } = this.#state.peek();
    if (!pending) return;
    this.#asked = void this.#asked?.controller.abort();
    this.#state.value = { items };
  }
}
