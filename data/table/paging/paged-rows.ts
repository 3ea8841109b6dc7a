import { batch, computed, effect, Revision, signal, untracked } from '../../../core/signals.js';
import type { ListPart } from '../../../remote/lists/list-pages.js';
import { keyReaderOf, type RowKind, type TableView } from '../table-view.js';
import { tidyCriteria, type Criteria } from './data-source.js';
import { EMPTY, extentAfter, UNKNOWN, type Extent } from './extent.js';
import { PageCache } from './page-cache.js';
import { PageLoader } from './page-loader.js';
import { openPager, type PagedSource, type Pager } from './pager.js';
import { readPage, walkPages, type WalkOptions } from './read-pages.js';
import { doubtsOf, type Doubts, type Refresh } from './refresh.js';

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

/** Rows that a source sorts, filters and gives page by page. Only those around `show` are loaded. All is observable. */
export class PagedRows<Row extends object = object> implements TableView<Row> {
  readonly partial = true;
  readonly progress = undefined;
  readonly #options: PagedRowsOptions;
  readonly #cache: PageCache<Row>;
  readonly #loader = new PageLoader<Row>({
    read: (page, signal) => this.#read(page, signal),
    receive: (page, answer) => batch(() => this.#receive(page, answer)),
  });
  readonly #revision = new Revision();
  readonly #loading = signal(false);
  readonly #failure = signal<{ cause: unknown }>();
  readonly #rows = computed(() => (this.#revision.track(), this.#cache.rows));
  readonly #allRows = computed(() => [...this.rows, ...this.#cache.kept]);
  #source?: PagedSource<Row>;
  #pager?: Pager<Row>;
  #criteria: Criteria = { sort: [], filters: {}, query: '' };
  #wantedPageSize = 100;
  /** The size that was wanted, unless the source has one of its own. */
  #pageSize = 100;
  #rowKey = '';
  #readKey = keyReaderOf('');
  #extent = EMPTY;
  #filtered = false;
  #paused = false;
  #shown: readonly number[] = [0];
  #range?: readonly [first: number, last: number];
  #refresh?: Refresh<Row>;

  constructor(options: PagedRowsOptions = {}) {
    this.#options = options;
    this.#cache = new PageCache(
      (row) => this.keyOf(row),
      (key) => !!options.isHeld?.(key),
    );
  }

  /** The source's total, or without one the number of rows up to the furthest page that has been read. */
  get count(): number {
    this.#revision.track();
    return this.#extent.count;
  }

  get hasMore(): boolean {
    this.#revision.track();
    return this.#extent.hasMore;
  }

  get rows(): readonly Row[] {
    return this.#rows.value;
  }

  get allRows(): readonly Row[] {
    return this.#allRows.value;
  }

  get filtered(): boolean {
    this.#revision.track();
    return this.#filtered;
  }

  /** Whether every matching row is loaded. */
  get complete(): boolean {
    return this.rows.length >= this.count && !this.hasMore;
  }

  get loading(): boolean {
    return this.#loading.value;
  }

  /** Why a page that is needed is missing. */
  get failure(): { cause: unknown } | undefined {
    return this.#failure.value;
  }

  get settled(): Promise<void> {
    let stop: () => void;
    const idle = new Promise<void>((resolve) => (stop = effect(() => void (this.loading || resolve()))));
    return idle.then(() => stop());
  }

  kindAt(index: number): RowKind {
    return this.rowAt(index) ? 'data' : 'placeholder';
  }

  rowAt(index: number): Row | undefined {
    return index < this.count ? this.#cache.rowAt(index) : undefined;
  }

  keyOf(row: Row): unknown {
    return this.#readKey(row);
  }

  keyAt(index: number): unknown {
    const row = this.rowAt(index);
    return row && this.keyOf(row);
  }

  /** Also knows where a held row was when its page went. */
  indexOf(key: unknown): number {
    const index = this.#cache.indexOf(key);
    return index < this.count ? index : -1;
  }

  /** True unless the row is known not to match. */
  matches(key: unknown): boolean {
    return !this.filtered || !this.complete || this.indexOf(key) >= 0;
  }

  update(settings: Criteria & { readonly rowKey: string }): void {
    if (settings.rowKey !== this.#rowKey) {
      this.#rowKey = settings.rowKey;
      this.#readKey = keyReaderOf(settings.rowKey);
      this.replace(new Map());
    }
    const [before, criteria] = [this.#criteria, tidyCriteria(settings)];
    if (JSON.stringify(criteria) === JSON.stringify(before)) return;
    this.#criteria = criteria;
    const isTyped = JSON.stringify(criteria.sort) === JSON.stringify(before.sort);
    this.#restart({ reordered: true }, isTyped ? this.#restMs : 0);
  }

  /** With no source there are no rows. `fromStart` says that the rows have nothing to do with those before. */
  setSource(source: PagedSource<Row> | undefined, pageSize: number, fromStart = false): void {
    this.#source = source;
    this.#wantedPageSize = this.#pageSize = pageSize;
    this.#restart({ otherSource: true, ...(fromStart && { reordered: true }) });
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
    const range = (this.#range = [first, last] as const);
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
    this.#cache.map((row) => changes.get(this.keyOf(row)) ?? row);
    this.#revision.bump();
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

  /** The last index that is worth asking for. */
  get #lastIndex(): number {
    const refresh = this.#refresh;
    const { count, hasMore } = (refresh ? refresh.extent : this.#extent) ?? { count: Infinity };
    if (!hasMore) return count - 1;
    if (!refresh) return count;
    // With no total, a refresh goes as far as the old rows went, unless it starts at the top again.
    return Math.max(count, refresh.reordered ? 0 : this.#extent.count) - 1;
  }

  /** The numbers of the pages that are needed, the most urgent first. */
  get #needed(): number[] {
    const lastIndex = this.#lastIndex;
    const pageOf = (index: number) => Math.floor(Math.max(0, Math.min(index, lastIndex)) / this.#pageSize);
    const pages = new Set(this.#shown.map(pageOf));
    const [first, last] = this.#range?.map(pageOf) ?? [];
    for (let page = first!; page <= last!; page++) pages.add(page);
    const searched = new Set(this.#doubts.places.map(pageOf));
    return [...new Set([...pages, ...[...searched].slice(0, MAX_SEARCHED_PAGES)])];
  }

  /** The held rows that a refresh has not found. */
  get #doubts(): Doubts {
    const keyOf = (row: Row) => this.keyOf(row);
    const held = { cache: this.#cache, extent: this.#extent, pageSize: this.#pageSize, keyOf, hasKeys: !!this.#rowKey };
    return doubtsOf(this.#refresh, held);
  }

  #restart(cause: Partial<Refresh<Row>>, delay = 0): void {
    this.#loader.reset();
    this.#pager = this.#source && openPager(this.#source, this.#criteria, this.#wantedPageSize);
    this.#refresh = { ...this.#refresh, ...cause, pages: new Map(), extent: this.#source ? undefined : EMPTY };
    this.#range = undefined;
    if (cause.reordered) this.#shown = [0];
    this.#advance(delay);
  }

  async #read(page: number, signal: AbortSignal): Promise<ListPart<Row>> {
    const pager = this.#pager!;
    if (pager.pageSize) {
      const size = (await pager.pageSize(signal)) ?? this.#wantedPageSize;
      if (!signal.aborted && size !== this.#pageSize) this.#adoptPageSize(size);
      signal.throwIfAborted();
    }
    return readPage(pager, page * this.#pageSize, this.#pageSize, signal);
  }

  /** Numbers the pages anew, which aborts the requests for the old numbers. */
  #adoptPageSize(size: number): void {
    this.#pageSize = size;
    this.#loader.reset();
    this.#refresh = { ...this.#refresh, pages: new Map(), extent: undefined };
    this.#advance();
  }

  /** Whether a page shows that rows have come or gone since the others were read. */
  #isOutOfStep(answer: ListPart<Row>, extent: Extent): boolean {
    const { count, hasMore } = this.#extent;
    return (hasMore ? extent.count < count : extent.count !== count) || this.#cache.overlaps(answer.rows);
  }

  #receive(page: number, answer: ListPart<Row> | undefined): void {
    if (answer) this.#add(page, answer);
    this.#advance();
  }

  #add(page: number, answer: ListPart<Row>): void {
    const offset = page * this.#pageSize;
    const extent = extentAfter(this.#extent, offset, answer);
    if (this.#refresh || this.#isOutOfStep(answer, extent)) {
      this.#refresh ??= { pages: new Map() };
      this.#refresh.pages.set(page, answer);
      this.#refresh.extent = extentAfter(this.#refresh.extent ?? UNKNOWN, offset, answer);
    } else {
      this.#extent = extent;
      this.#cache.add(page, answer.rows);
      this.#cache.trim(this.#options.maxRows ?? MAX_CACHED_ROWS, this.#needed);
      this.#revision.bump();
    }
  }

  #advance(delay = 0): void {
    untracked(() =>
      batch(() => {
        const needed = this.#source && !this.#paused ? this.#needed : [];
        const refresh = this.#refresh;
        const missing = needed.filter((page) => !(refresh?.pages ?? this.#cache).has(page));
        this.#cache.touch(needed);
        this.#loader.want(missing, delay);
        if (refresh?.extent && !this.#loader.busy) this.#finish(refresh, refresh.extent);
        this.#loading.value = this.#loader.busy;
        this.#failure.value = this.#loader.failure;
      }),
    );
  }

  #finish({ pages, reordered }: Refresh<Row>, extent: Extent): void {
    const gone = new Set(this.#doubts.keys);
    this.#refresh = undefined;
    this.#extent = extent;
    this.#filtered = isFiltering(this.#criteria);
    this.#cache.clear(this.#pageSize, !reordered);
    for (const [page, { rows }] of pages) this.#cache.add(page, rows);
    this.#revision.bump();
    if (this.complete && !this.#filtered) for (const row of this.#cache.kept) gone.add(this.keyOf(row));
    if (gone.size) this.#options.onGone?.(gone);
    this.#cache.trim(this.#options.maxRows ?? MAX_CACHED_ROWS, this.#needed);
  }
}
