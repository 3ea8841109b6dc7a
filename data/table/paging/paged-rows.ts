import { moment, noteAsked } from '../../../core/moments.js';
import { batch, signal, untracked, when } from '../../../core/signals.js';
import type { ListPart } from '../../../remote/lists/list-pages.js';
import type { RowKind, TableView } from '../table-view.js';
import { tidyCriteria, type Criteria } from './data-source.js';
import { EMPTY } from './extent.js';
import { PageLoader } from './page-loader.js';
import { PageStore, type RefreshCause } from './page-store.js';
import { openPager, type PagedSource, type Pager } from './pager.js';
import { readPage, walkPages, type WalkOptions } from './read-pages.js';

/** How many rows stay in memory, beside those that are in view or held. */
export const MAX_CACHED_ROWS = 10_000;

/** How long scrolling or typing has to pause before a page is asked for. */
const REST_MS = 100;

/** How many pages a reload reads to find out whether held rows still exist. */
const MAX_SEARCHED_PAGES = 20;

export interface PagedRowsOptions {
  /** Whether a row is needed when its page has gone, because it is selected. */
  isHeld?(key: unknown): boolean;
  /** These held rows seem to exist no longer. */
  onGone?(keys: ReadonlySet<unknown>): void;
  readonly maxRows?: number;
  readonly restMs?: number;
}

const isFiltering = ({ query, filters }: Criteria) => !!query || Object.keys(filters).length > 0;

/**
 * Rows whose stages a source runs: it filters and sorts them, and gives them page by page. This decides which pages are
 * needed, has a `PageLoader` ask for those that are missing, and shows what the `PageStore` has. All is observable.
 */
export class PagedRows<Row extends object = object> implements TableView<Row> {
  readonly partial = true;
  readonly progress = undefined;
  readonly #options: PagedRowsOptions;
  readonly #store: PageStore<Row>;
  readonly #loader = new PageLoader<Row>({
    read: (page, signal) => this.#read(page, signal),
    receive: (page, answer) => batch(() => this.#receive(page, answer)),
  });
  readonly #loading = signal(false);
  readonly #failure = signal<{ cause: unknown }>();
  #source?: PagedSource<Row>;
  #pager?: Pager<Row>;
  #criteria: Criteria = { sort: [], filters: {}, query: '' };
  /** The store's size is the same, unless the source has one of its own. */
  #wantedPageSize = 100;
  #shownSort: Criteria['sort'] = [];
  #paused = false;
  #shown: readonly number[] = [0];
  /** The rows that `load` is waiting for. */
  #range?: readonly [first: number, last: number];

  constructor(options: PagedRowsOptions = {}) {
    this.#options = options;
    this.#store = new PageStore((key) => !!options.isHeld?.(key));
  }

  /** The source's total, or without one the number of rows up to the furthest page that has been read. */
  get count(): number {
    return this.#store.extent.count;
  }

  get hasMore(): boolean {
    return this.#store.extent.hasMore;
  }

  get rows(): readonly Row[] {
    return this.#store.rows;
  }

  get allRows(): readonly Row[] {
    return this.#store.allRows;
  }

  get filtered(): boolean {
    return this.#store.filtered;
  }

  get totals(): TableView['totals'] {
    return this.#store.totals;
  }

  /** Whether every matching row is loaded. */
  get complete(): boolean {
    return this.#store.complete;
  }

  get loading(): boolean {
    return this.#loading.value;
  }

  /** Why a page that is needed is missing. */
  get failure(): { cause: unknown } | undefined {
    return this.#failure.value;
  }

  get lastSort(): Criteria['sort'] | undefined {
    return this.failure && this.#shownSort;
  }

  get settled(): Promise<void> {
    return when(() => !this.loading);
  }

  kindAt(index: number): RowKind {
    return this.rowAt(index) ? 'data' : 'placeholder';
  }

  rowAt(index: number): Row | undefined {
    return this.#store.rowAt(index);
  }

  keyOf(row: Row): unknown {
    return this.#store.keyOf(row);
  }

  keyAt(index: number): unknown {
    const row = this.rowAt(index);
    return row && this.keyOf(row);
  }

  /** Also knows where a held row was when its page went. */
  indexOf(key: unknown): number {
    return this.#store.indexOf(key);
  }

  /** True unless the row is known not to match. */
  matches(key: unknown): boolean {
    return !this.filtered || !this.complete || this.indexOf(key) >= 0;
  }

  update(settings: Criteria & { readonly rowKey: string }): void {
    this.#store.setRowKey(settings.rowKey);
    const before = this.#criteria;
    const criteria = tidyCriteria(settings);
    if (JSON.stringify(criteria) === JSON.stringify(before)) return;
    this.#criteria = criteria;
    const isTyped = JSON.stringify(criteria.sort) === JSON.stringify(before.sort);
    this.#restart({ reordered: true }, { delay: isTyped ? this.#restMs : 0 });
  }

  /** With no source there are no rows. `fromStart` says that the rows have nothing to do with those before. */
  setSource(source: PagedSource<Row> | undefined, pageSize: number, fromStart = false): void {
    this.#source = source;
    this.#wantedPageSize = pageSize;
    this.#restart({ otherSource: true, ...(fromStart && { reordered: true }) }, { pageSize });
  }

  /** Says which rows are needed now. While it `hasMore`, an index past the last row asks for the next page. */
  show(indexes: readonly number[]): void {
    this.#shown = indexes.length ? indexes : [0];
    this.#advance(this.#restMs);
  }

  /** While it is paused, nothing is asked for. */
  pause(paused: boolean): void {
    this.#paused = paused;
    this.#advance();
  }

  /** Reads the needed pages again, and rejects if that fails. The old rows stay until then. */
  async reload(): Promise<void> {
    this.#restart({ reloaded: true });
    await this.settled;
    if (this.failure) throw this.failure.cause;
  }

  /** Whether all rows from `first` to `last` are there. */
  has(first: number, last: number): boolean {
    for (let index = first; index <= last; index++) if (!this.rowAt(index)) return false;
    return true;
  }

  /**
   * Loads the rows from `first` to `last`, or to the end if that comes first, and rejects if that fails. False if
   * `release` or a change came between.
   */
  async load(first: number, last: number): Promise<boolean> {
    const range = [first, last] as const;
    this.#range = range;
    this.#advance(first === last ? this.#restMs : 0);
    await this.settled;
    if (this.#range !== range) return false;
    const { failure } = this;
    this.release();
    if (this.has(first, this.hasMore ? last : Math.min(last, this.count - 1))) return true;
    if (failure) throw failure.cause;
    return false;
  }

  release(): void {
    if (!this.#range) return;
    this.#range = undefined;
    this.#advance();
  }

  replace(changes: ReadonlyMap<unknown, Row>): void {
    this.#store.replace(changes);
  }

  /** Every matching row, page by page and past the cache. */
  async *pages(options?: WalkOptions): AsyncGenerator<ListPart<Row>, void> {
    if (!this.#source) return;
    const pager = openPager(this.#source, this.#criteria, this.#wantedPageSize);
    yield* walkPages(pager, options, (row) => this.keyOf(row));
  }

  get #restMs(): number {
    return this.#options.restMs ?? REST_MS;
  }

  /** The numbers of the pages that are needed, the most urgent first. */
  get #needed(): number[] {
    const { lastIndex, pageSize, doubts } = this.#store;
    const pageOf = (index: number) => Math.floor(Math.max(0, Math.min(index, lastIndex)) / pageSize);
    const pages = new Set(this.#shown.map(pageOf));
    if (this.#range) {
      const [first, last] = this.#range;
      for (let page = pageOf(first); page <= pageOf(last); page++) pages.add(page);
    }
    const searched = new Set(doubts.places.map(pageOf));
    return [...new Set([...pages, ...[...searched].slice(0, MAX_SEARCHED_PAGES)])];
  }

  #restart(cause: RefreshCause, { delay = 0, pageSize = this.#store.pageSize } = {}): void {
    this.#loader.reset();
    this.#pager = this.#source && openPager(this.#source, this.#criteria, this.#wantedPageSize);
    this.#store.startRefresh(cause, pageSize, this.#source ? undefined : EMPTY);
    this.#range = undefined;
    if (cause.reordered) this.#shown = [0];
    this.#advance(delay);
  }

  async #read(page: number, signal: AbortSignal): Promise<ListPart<Row>> {
    const pager = this.#pager!;
    const asked = moment();
    if (pager.pageSize) {
      const size = (await pager.pageSize(signal)) ?? this.#wantedPageSize;
      if (!signal.aborted && size !== this.#store.pageSize) this.#adoptPageSize(size);
      signal.throwIfAborted();
    }
    const { pageSize } = this.#store;
    const answer = await readPage(pager, page * pageSize, pageSize, signal);
    for (const row of answer.rows) noteAsked(row, asked);
    return answer;
  }

  /** Numbers the pages anew, which aborts the requests for the old numbers. */
  #adoptPageSize(size: number): void {
    this.#loader.reset();
    this.#store.startRefresh({}, size);
    this.#advance();
  }

  #receive(page: number, answer: ListPart<Row> | undefined): void {
    const isShown = !!answer && this.#store.add(page, answer);
    if (isShown) this.#trim();
    this.#advance();
  }

  /** Asks for the needed pages that are missing, and ends a refresh once none is. */
  #advance(delay = 0): void {
    untracked(() =>
      batch(() => {
        const needed = this.#source && !this.#paused ? this.#needed : [];
        this.#loader.want(this.#store.need(needed), delay);
        if (this.#store.canFinish && !this.#loader.busy) this.#finishRefresh();
        this.#loading.value = this.#loader.busy;
        this.#failure.value = this.#loader.failure;
      }),
    );
  }

  #finishRefresh(): void {
    this.#shownSort = this.#criteria.sort;
    const gone = this.#store.finishRefresh(isFiltering(this.#criteria));
    if (gone.size) this.#options.onGone?.(gone);
    this.#trim();
  }

  #trim(): void {
    this.#store.trim(this.#options.maxRows ?? MAX_CACHED_ROWS, this.#needed);
  }
}
