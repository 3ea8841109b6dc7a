import { isPastEnd, Repeats, slicePart, type ListPage, type ListPart, type ReadPage } from './list-pages.js';

/** How many pages are followed for a list that is read whole, and how many empty ones in a row for any list. */
export const MAX_FOLLOWED_PAGES = 100;

/** Where a page is, and how many rows come before it. */
interface Stop {
  readonly url: string;
  readonly offset: number;
}

/**
 * A list in which each page links to the next. It remembers the links, so a page that was reached once can be read
 * again with one request. A link that leads back, to a page seen before or to none, ends the list.
 */
export class LinkedPages<Row> {
  readonly #read: ReadPage<Row>;
  readonly #stops: Stop[];
  readonly #repeats = new Repeats();
  /** A page that has arrived, and whose last rows nobody has taken yet. */
  #spare?: { readonly stop: Stop; readonly page: ListPage<Row> };
  #turn: Promise<unknown> = Promise.resolve();

  /** `first` is the page at `url`, if that has been read already. */
  constructor(url: string, read: ReadPage<Row>, first?: ListPage<Row>) {
    const stop = { url, offset: 0 };
    this.#read = read;
    this.#stops = [stop];
    this.#spare = first && { stop, page: first };
  }

  /**
   * The rows from `offset` to the end of their page. A part that is empty and yet not the last means that there are
   * more rows, and no link by which to reach them. Calls take turns, since each needs the links of those before.
   */
  read(offset: number, limit: number, signal: AbortSignal): Promise<ListPart<Row>> {
    const part = this.#turn.then(() => this.#walkTo(offset, limit, signal));
    this.#turn = part.catch(() => {});
    return part;
  }

  async #walkTo(offset: number, limit: number, signal: AbortSignal): Promise<ListPart<Row>> {
    const stops = this.#stops;
    for (let at = stops.findLastIndex((stop) => stop.offset <= offset); ; at++) {
      signal.throwIfAborted();
      const stop = stops[at]!;
      const page = await this.#pageAt(stop, signal);
      const { rows, total, next, hasMore } = page;
      const end = stop.offset + rows.length;
      const isCircle = stops.some(({ url }, index) => index <= at && url === next);
      const isBarren = stops[at + 1 - MAX_FOLLOWED_PAGES]?.offset === end;
      const following = next && !isCircle && !isBarren ? { url: next, offset: end } : undefined;
      if (stops[at + 1]?.url !== following?.url || stops[at + 1]?.offset !== end) {
        stops.splice(at + 1, Infinity, ...(following ? [following] : []));
      }
      this.#spare = offset + limit < end ? { stop, page } : undefined;
      if (offset < end || !following) {
        return slicePart({ rows, total, isLast: isCircle || !hasMore }, offset - stop.offset, limit);
      }
    }
  }

  async #pageAt(stop: Stop, signal: AbortSignal): Promise<ListPage<Row>> {
    try {
      const page = this.#spare?.stop === stop ? this.#spare.page : await this.#read(stop.url, signal);
      return this.#repeats.has(page, stop.offset) ? { rows: [], total: page.total } : page;
    } catch (error) {
      if (stop.offset && isPastEnd(error)) return { rows: [] };
      throw error;
    }
  }
}
