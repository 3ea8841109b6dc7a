/** What the readers of lists have in common. */
import { HttpError } from '../http-error.js';
import type { Paging } from './list-answer.js';

/** One answer. Its `next` is an address that may be asked for. */
export interface ListPage<Row> extends Readonly<Paging> {
  readonly rows: readonly Row[];
}

export type ReadPage<Row> = (url: string, signal: AbortSignal) => Promise<ListPage<Row>>;

/** The rows from a wanted offset on. There may be fewer than were wanted, even before the end. */
export interface ListPart<Row> {
  readonly rows: readonly Row[];
  /** Left out if the server does not count. */
  readonly total?: number;
  /** Whether it is known that no rows follow. If the part is empty, the list may have ended well before it. */
  readonly isLast?: boolean;
  /** By field, the sums and the like of the rows on all pages, if the server gives them. */
  readonly totals?: Readonly<Record<string, unknown>>;
}

/** The rows of a part from `start` on, and `limit` of them at most. */
export function slicePart<Row>({ rows, total, isLast }: ListPart<Row>, start: number, limit: number): ListPart<Row> {
  return { rows: rows.slice(start, start + limit), total, isLast: isLast && start + limit >= rows.length };
}

/** Whether a failure is how some servers answer for a page that is no longer there. */
export function isPastEnd(error: unknown): boolean {
  return error instanceof HttpError && (error.status === 404 || error.status === 416);
}

/**
 * Reads a page other than the first. If the server says that it is not there, rows have been deleted: the page is then
 * empty, and has the total of the first. The failure stands if that total says that the page should be there.
 */
export async function readLaterPage<Row>(
  offset: number,
  readAt: (offset: number) => Promise<ListPage<Row>>,
): Promise<ListPage<Row>> {
  try {
    return await readAt(offset);
  } catch (error) {
    if (!isPastEnd(error)) throw error;
    const { total } = await readAt(0);
    if (total !== undefined && total > offset) throw error;
    return { rows: [], total };
  }
}

/** Notices a server that sends the same page whichever one it is asked for. */
export class Repeats {
  /** The offset of each page so far, by a few of its rows. */
  readonly #offsets = new Map<string, number>();

  /** Takes note of a page, and says whether an earlier offset has had the same one. */
  has({ rows, total }: ListPage<unknown>, offset: number): boolean {
    if (!rows.length) return false;
    const mark = JSON.stringify([total, rows.length, rows[0], rows[rows.length >> 1], rows.at(-1)]);
    const first = Math.min(this.#offsets.get(mark) ?? offset, offset);
    this.#offsets.set(mark, first);
    return first < offset;
  }
}
