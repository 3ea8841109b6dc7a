import { computed, Revision } from '../../../core/signals.js';
import type { ListPart } from '../../../remote/lists/list-pages.js';
import { keyReaderOf } from '../table-view.js';
import { EMPTY, extentAfter, UNKNOWN, type Extent } from './extent.js';
import { PageCache } from './page-cache.js';
import { doubtsOf, type Doubts, type Refresh } from './refresh.js';

/** Why the pages are read anew. */
export type RefreshCause = Pick<Refresh<never>, 'reordered' | 'reloaded' | 'otherSource'>;

/**
 * The pages that have arrived, and how long their list is. Pages that were read at different times may not fit
 * together, if rows came or went in between. So such a page starts a refresh, as a reload does: new pages are gathered
 * aside and replace the old ones all at once. The pages that are shown therefore never have a row twice.
 */
export class PageStore<Row extends object> {
  readonly #cache: PageCache<Row>;
  readonly #revision = new Revision();
  readonly #rows = computed(() => {
    this.#revision.track();
    return this.#cache.rows;
  });
  readonly #allRows = computed(() => [...this.rows, ...this.#cache.kept]);
  #rowKey = '';
  #readKey = keyReaderOf('');
  #pageSize = 100;
  #extent = EMPTY;
  #filtered = false;
  #totals?: ListPart<Row>['totals'];
  #refresh?: Refresh<Row>;

  /** `isHeld` says whether a row is still needed when its page has gone. */
  constructor(isHeld: (key: unknown) => boolean) {
    this.#cache = new PageCache((row) => this.keyOf(row), isHeld);
  }

  /** Observable. */
  get extent(): Extent {
    this.#revision.track();
    return this.#extent;
  }

  /** Whether the pages that are shown were read with a filter. Observable. */
  get filtered(): boolean {
    this.#revision.track();
    return this.#filtered;
  }

  /** The latest that came with the pages that are shown. Observable. */
  get totals(): ListPart<Row>['totals'] {
    this.#revision.track();
    return this.#totals;
  }

  /** The rows of the pages, in order. Observable. */
  get rows(): readonly Row[] {
    return this.#rows.value;
  }

  /** Those, and the held rows whose pages have gone. Observable. */
  get allRows(): readonly Row[] {
    return this.#allRows.value;
  }

  /** Whether every matching row is loaded. Observable. */
  get complete(): boolean {
    const { count, hasMore } = this.extent;
    return this.rows.length >= count && !hasMore;
  }

  /** The size of the pages that it takes now. */
  get pageSize(): number {
    return this.#pageSize;
  }

  /** The last index that is worth asking for. */
  get lastIndex(): number {
    const refresh = this.#refresh;
    const extent = refresh ? refresh.extent : this.#extent;
    if (!extent) return Infinity;
    if (!extent.hasMore) return extent.count - 1;
    if (!refresh) return extent.count;
    // With no total, a refresh goes as far as the old rows went, unless it starts at the top again.
    return Math.max(extent.count, refresh.reordered ? 0 : this.#extent.count) - 1;
  }

  /** The held rows that a refresh has not found. */
  get doubts(): Doubts {
    return doubtsOf(this.#refresh, {
      cache: this.#cache,
      extent: this.#extent,
      pageSize: this.#pageSize,
      hasKeys: !!this.#rowKey,
      keyOf: (row) => this.keyOf(row),
    });
  }

  /** Whether a refresh is under way that knows how long the list is, and so could finish. */
  get canFinish(): boolean {
    return !!this.#refresh?.extent;
  }

  /** Observable. */
  rowAt(index: number): Row | undefined {
    return index < this.extent.count ? this.#cache.rowAt(index) : undefined;
  }

  keyOf(row: Row): unknown {
    return this.#readKey(row);
  }

  /** Also knows where a held row was when its page went. Observable. */
  indexOf(key: unknown): number {
    const index = this.#cache.indexOf(key);
    return index < this.extent.count ? index : -1;
  }

  setRowKey(rowKey: string): void {
    if (rowKey === this.#rowKey) return;
    this.#rowKey = rowKey;
    this.#readKey = keyReaderOf(rowKey);
    // Replacing nothing still files every row under its new key.
    this.replace(new Map());
  }

  replace(changes: ReadonlyMap<unknown, Row>): void {
    this.#cache.map((row) => changes.get(this.keyOf(row)) ?? row);
    this.#revision.bump();
  }

  /** Marks pages as the most recently used, and returns those of them that have to be read. */
  need(pages: readonly number[]): number[] {
    this.#cache.touch(pages);
    return pages.filter((page) => !(this.#refresh?.pages ?? this.#cache).has(page));
  }

  /** Drops the pages that were used longest ago until `maxRows` are left, but none of `inUse`. */
  trim(maxRows: number, inUse: readonly number[]): void {
    this.#cache.trim(maxRows, inUse);
  }

  /** Begins to gather pages anew. `extent` is the length of the new list, if that is known without asking. */
  startRefresh(cause: RefreshCause, pageSize: number, extent?: Extent): void {
    this.#pageSize = pageSize;
    this.#refresh = { ...this.#refresh, ...cause, pages: new Map(), extent };
  }

  /** Returns true if the page shows at once, and false if it waits for the end of a refresh. */
  add(page: number, answer: ListPart<Row>): boolean {
    const offset = page * this.#pageSize;
    const extent = extentAfter(this.#extent, offset, answer);
    if (this.#refresh || this.#isOutOfStep(answer, extent)) {
      this.#refresh ??= { pages: new Map() };
      this.#refresh.pages.set(page, answer);
      this.#refresh.extent = extentAfter(this.#refresh.extent ?? UNKNOWN, offset, answer);
      return false;
    }
    this.#extent = extent;
    this.#totals = answer.totals ?? this.#totals;
    this.#cache.add(page, answer.rows);
    this.#revision.bump();
    return true;
  }

  /** Shows the gathered pages in place of the old ones. Returns the keys of held rows that seem to exist no longer. */
  finishRefresh(filtered: boolean): Set<unknown> {
    const { pages, reordered, extent } = this.#refresh!;
    const gone = new Set(this.doubts.keys);
    this.#refresh = undefined;
    this.#extent = extent!;
    this.#filtered = filtered;
    this.#totals = [...pages.values()].findLast(({ totals }) => totals)?.totals;
    this.#cache.clear(this.#pageSize, !reordered);
    for (const [page, { rows }] of pages) this.#cache.add(page, rows);
    this.#revision.bump();
    if (this.complete && !filtered) {
      for (const row of this.#cache.kept) gone.add(this.keyOf(row));
    }
    return gone;
  }

  /** Whether a page shows that rows have come or gone since the others were read. */
  #isOutOfStep(answer: ListPart<Row>, extent: Extent): boolean {
    const { count, hasMore } = this.#extent;
    return (hasMore ? extent.count < count : extent.count !== count) || this.#cache.overlaps(answer.rows);
  }
}
