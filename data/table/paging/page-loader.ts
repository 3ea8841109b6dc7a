import type { ListPart } from '../../../remote/lists/list-pages.js';

const MAX_REQUESTS = 4;

export interface PageLoaderOptions<Row> {
  read(page: number, signal: AbortSignal): Promise<ListPart<Row>>;
  /** Takes the answer to a request that is still wanted; nothing if it has failed. */
  receive(page: number, answer: ListPart<Row> | undefined): void;
}

/** Keeps requests going for just the pages that are missing. */
export class PageLoader<Row> {
  readonly #options: PageLoaderOptions<Row>;
  readonly #requests = new Map<number, AbortController>();
  readonly #failures = new Map<number, { cause: unknown }>();
  /** Missing, and not yet asked for. */
  #waiting: number[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: PageLoaderOptions<Row>) {
    this.#options = options;
  }

  get busy(): boolean {
    return this.#requests.size + this.#waiting.length > 0;
  }

  /** Of a page that is still missing. */
  get failure(): { cause: unknown } | undefined {
    return this.#failures.values().next().value;
  }

  /**
   * Asks for `pages` once no further one has been wanted for `delay` ms, and aborts all others. One that has failed
   * is left alone for as long as it stays in the list.
   */
  want(pages: readonly number[], delay: number): void {
    for (const page of this.#failures.keys()) if (!pages.includes(page)) this.#failures.delete(page);
    for (const [page, request] of this.#requests) {
      if (pages.includes(page)) continue;
      this.#requests.delete(page);
      request.abort();
    }
    const before = this.#waiting;
    this.#waiting = pages.filter((page) => !this.#requests.has(page) && !this.#failures.has(page));
    if (this.#waiting.some((page) => !before.includes(page))) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        this.#start();
      }, delay);
    } else if (this.#timer === undefined) this.#start();
  }

  /** Aborts every request, and forgets the failures. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.want([], 0);
  }

  #start(): void {
    for (const page of this.#waiting.splice(0, MAX_REQUESTS - this.#requests.size)) void this.#load(page);
  }

  async #load(page: number): Promise<void> {
    const request = new AbortController();
    this.#requests.set(page, request);
    let answer: ListPart<Row> | undefined;
    try {
      answer = await this.#options.read(page, request.signal);
    } catch (cause) {
      if (!request.signal.aborted) this.#failures.set(page, { cause });
    }
    if (request.signal.aborted) return;
    this.#requests.delete(page);
    this.#options.receive(page, answer);
  }
}
