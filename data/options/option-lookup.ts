import { reasonOf } from '../../core/failure.js';
import type { Message } from '../../core/i18n/messages.js';
import { Revision } from '../../core/signals.js';
import { keyOf, type Option, type OptionList } from './option-list.js';

/** Gives the option for a value, in any form that `options` takes; or nothing if there is none. */
export type SingleOptionLoader = {
  // As a method, so that a function may declare the type of its values.
  load(value: unknown, context: { signal: AbortSignal }): unknown;
}['load'];

export type FetchOption = (signal: AbortSignal) => Promise<Option>;

/** How many options are remembered from earlier answers. */
const MAX_REMEMBERED = 5000;

interface Request {
  /** While it is under way. */
  controller?: AbortController;
  /** Stays during the next attempt. */
  error?: Message | string;
  isDue: boolean;
}

/** Knows the options of values that the current list lacks: from earlier answers, or by fetching them one by one. */
export class OptionLookup {
  readonly #revision = new Revision();
  /** By key, the one that was seen last at the end. */
  readonly #known = new Map<unknown, Option>();
  /** By key, for the values that are wanted and not known. */
  readonly #requests = new Map<unknown, Request>();
  #lastList?: OptionList;

  /** Observable. */
  find(value: unknown): Option | undefined {
    this.#revision.track();
    return this.#known.get(keyOf(value));
  }

  /** Why the option of a value could not be fetched. Observable. */
  errorOf(value: unknown): Message | string | undefined {
    this.#revision.track();
    return this.#requests.get(keyOf(value))?.error;
  }

  /** Takes note of the options of an answer. */
  remember(list: OptionList): void {
    if (list === this.#lastList) return;
    this.#lastList = list;
    for (const option of list.options.slice(-MAX_REMEMBERED)) this.#add(option);
  }

  /** For when the same values have come to mean other things. */
  forget(): void {
    this.want([]);
    this.#known.clear();
    this.#revision.bump();
  }

  /**
   * Fetches the options of those values that are not known, and aborts all other requests. A value for which
   * `fetcherOf` gives nothing waits for the next call, and one that has failed waits for `retry`.
   */
  want(values: readonly unknown[], fetcherOf?: (value: unknown) => FetchOption | undefined): void {
    const missing = new Map(values.filter((value) => !this.find(value)).map((value) => [keyOf(value), value]));
    for (const [key, { controller }] of this.#requests) {
      if (missing.has(key)) continue;
      controller?.abort();
      this.#requests.delete(key);
    }
    for (const [key, value] of missing) {
      const request = this.#requests.get(key) ?? { isDue: true };
      const fetchOption = request.isDue && fetcherOf?.(value);
      this.#requests.set(key, request);
      if (fetchOption) void this.#fetch(key, request, fetchOption);
    }
  }

  /** Lets the next `want` try again what has failed. */
  retry(): void {
    const failed = [...this.#requests.values()].filter(({ error, controller }) => error && !controller);
    for (const request of failed) request.isDue = true;
    if (failed.length) this.#revision.bump();
  }

  #add(option: Option): void {
    const key = keyOf(option.value);
    this.#known.delete(key);
    this.#known.set(key, option);
    if (this.#known.size > MAX_REMEMBERED) this.#known.delete(this.#known.keys().next().value);
  }

  async #fetch(key: unknown, request: Request, fetchOption: FetchOption): Promise<void> {
    request.isDue = false;
    request.controller = new AbortController();
    const { signal } = request.controller;
    try {
      const option = await fetchOption(signal);
      signal.throwIfAborted();
      this.#add(option);
      this.#requests.delete(key);
    } catch (error) {
      request.error = reasonOf(error);
    }
    request.controller = undefined;
    if (!signal.aborted) this.#revision.bump();
  }
}
