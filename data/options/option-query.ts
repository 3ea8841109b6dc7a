import { reasonOf } from '../../core/failure.js';
import type { Message } from '../../core/i18n/messages.js';
import { Newest } from '../../core/newest.js';
import { signal } from '../../core/signals.js';

export type OptionLoader = (
  query: string,
  context: { signal: AbortSignal },
) => PromiseLike<readonly unknown[]> | readonly unknown[];

/** Some of the items that answer a question. */
export interface OptionPage {
  readonly items: readonly unknown[];
  /** Reads the next page, if there may be one. */
  readonly next?: (signal: AbortSignal) => Promise<OptionPage>;
  /** How many items there are on all pages together, if the server says so. */
  readonly total?: number;
  /** Says how many items are shown of how many, if the rest cannot be had. */
  readonly shortfall?: Message;
}

export type PageLoader = (query: string, context: { signal: AbortSignal }) => Promise<OptionPage>;

/** `items` are those of all pages so far. */
interface QueryState extends OptionPage {
  readonly pending?: Promise<void>;
  readonly loadingMore?: Promise<void>;
  readonly error?: Message | string;
}

/** Options that come from elsewhere. Every question ends in items or an error, and only the newest answer counts. */
export class OptionQuery {
  readonly #state = signal<QueryState>({ items: [] });
  #asked?: { load: OptionLoader | PageLoader; query: string };
  readonly #newest = new Newest();

  /** The last answer stays while the next one is `pending`. Observable. */
  get state(): QueryState {
    return this.#state.value;
  }

  /** Asks after `delay` milliseconds, unless that very question is answered or under way. */
  ask(load: OptionLoader | PageLoader, query: string, delay = 0): void {
    if (this.#asked?.load === load && this.#asked.query === query && !this.#state.peek().error) return;
    this.#asked = { load, query };
    const { signal } = this.#newest.start();
    const answer = async (): Promise<QueryState> => {
      await (delay && new Promise((resolve) => setTimeout(resolve, delay)));
      signal.throwIfAborted();
      const loaded = await load(query, { signal });
      return 'items' in loaded ? loaded : { items: [...loaded] };
    };
    this.#state.value = { items: this.#state.peek().items, pending: this.#settle(answer(), [], signal) };
  }

  /** Adds the next page, if there is one and nothing is under way. After a failure, only a new `ask` goes on. */
  loadMore(): void {
    const state = this.#state.peek();
    const { items, next, loadingMore } = state;
    const signal = this.#newest.current?.signal;
    if (!next || loadingMore || !signal) return;
    const answer = next(signal).then((page) => ({ ...page, items: [...items, ...page.items] }));
    this.#state.value = { ...state, loadingMore: this.#settle(answer, items, signal) };
  }

  /** Asks the last question again. */
  repeat(): void {
    const asked = this.#asked;
    this.#asked = undefined;
    if (asked) this.ask(asked.load, asked.query);
  }

  /** Aborts what is under way, so that it is asked again next time. */
  stop(): void {
    const { items, pending, loadingMore } = this.#state.peek();
    if (!pending && !loadingMore) return;
    this.#newest.abort();
    this.#asked = undefined;
    this.#state.value = { items };
  }

  /** `kept` are the items that stay if the answer is a failure. */
  async #settle(answer: Promise<QueryState>, kept: readonly unknown[], signal: AbortSignal): Promise<void> {
    const state = await answer.catch((error: unknown) => ({ items: kept, error: reasonOf(error) }));
    if (!signal.aborted) this.#state.value = state;
  }
}
