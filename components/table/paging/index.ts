import { html, nothing } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { reasonOf } from '../../../core/failure.js';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { untracked } from '../../../core/signals.js';
import type { DataSource } from '../../../data/table/paging/data-source.js';
import { PagedSelection } from '../../../data/table/paging/paged-selection.js';
import type { PagedRows } from '../../../data/table/paging/paged-rows.js';
import type { WalkOptions } from '../../../data/table/paging/read-pages.js';
import { textFields } from '../../../data/table/paging/search-fields.js';
import { ServerSource } from '../../../data/table/paging/server-source.js';
import type { RowKind } from '../../../data/table/table-view.js';
import { loadRows } from '../../../data/reading/load-rows.js';
import { settingsKey, settingsOf } from '../../../data/reading/settings.js';
import type { ListPart } from '../../../remote/lists/list-pages.js';
import { hasHoles } from '../../base/element/expressions/gives.js';
import { reportMistake } from '../../base/element/mistakes.js';
import { expressions } from '../../base/element/visible-element.js';
import { isOnHiddenPage } from '../../base/navigation/hidden-pages.js';
import type { TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { hintsOf } from '../source/hints.js';
import { styles } from './paging.styles.js';

export type { DataSource };

const DEFAULT_PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 10_000;

/** A page is asked for when the view has come this close to it. */
const LOOK_AHEAD = 20;

/** Rows that come page by page. Loads once `grid.paged` is true; the table then leaves `src` alone. */
export default class Paging extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #selection: PagedSelection;
  readonly #view: PagedRows;
  /** The function or the address that the view reads. */
  #origin?: DataSource<object> | string;
  #pageSize = DEFAULT_PAGE_SIZE;
  #settings = '';
  /** From the first reload on, the browser's cache may be out of date for any page. */
  #fresh = false;
  /** The rows that the table was given to work its columns out from, and whether they are from this origin. */
  #sample?: { rows: readonly object[]; current: boolean };
  #painted: number[] = [];
  #isPaused = false;
  #isHidden = false;

  constructor(grid: Grid) {
    super(grid);
    this.#selection = new PagedSelection(grid.model, () => grid.selected());
    this.#view = this.#selection.view;
    this.#pauseOrGoOn();
  }

  get source(): PagedRows | undefined {
    return this.grid.paged ? this.#view : undefined;
  }

  get loading(): boolean {
    return this.#view.loading;
  }

  get error(): Message | string | undefined {
    const { failure } = this.#view;
    return failure && reasonOf(failure.cause);
  }

  get settled(): Promise<void> {
    return (async () => {
      if (this.#isTemplate) await expressions.load().catch(() => {});
      this.hostUpdate();
      await this.#view.settled;
      await this.#selection.settled;
    })();
  }

  async reload(): Promise<void> {
    this.#fresh = true;
    if (!this.#isHidden) await this.#view.reload();
  }

  /** Every matching row in the order shown, page by page. */
  pages(options?: WalkOptions): AsyncGenerator<ListPart<object>, void> {
    this.grid.sync();
    this.hostUpdate();
    return this.#view.pages(options);
  }

  hostConnected(): void {
    this.#pauseOrGoOn();
  }

  hostDisconnected(): void {
    // A move keeps its requests.
    queueMicrotask(() => this.#pauseOrGoOn());
  }

  hostUpdate(): void {
    const { host, paged } = this.grid;
    const url = () => (this.#isTemplate ? expressions.value?.fillUrl(host, host.src) : host.src);
    const origin = (paged && (host.dataSource ?? url())) || undefined;
    const isHidden = isOnHiddenPage(host);
    const hasReturned = this.#isHidden && !isHidden;
    this.#isHidden = isHidden;
    untracked(() => {
      this.#pauseOrGoOn();
      if (isHidden) return;
      // The table shows a failure itself.
      if (hasReturned) this.#view.reload().catch(() => {});
      this.#follow(origin);
      this.#offerSample();
    });
  }

  hostUpdated(): void {
    const painted = this.#painted.splice(0);
    if (!this.source) return;
    const { cursorRow, count } = this.grid.model;
    // The cursor's row is painted wherever it is.
    const inView = painted.length > 1 ? painted.filter((index) => index !== cursorRow) : painted;
    const ahead = Math.min(LOOK_AHEAD, this.#pageSize);
    const last = this.#view.hasMore ? count : count - 1;
    const around = inView.length ? [inView[0]! - ahead, Math.min(inView.at(-1)! + ahead, last)] : [];
    this.#view.show([...inView, ...around, ...painted]);
  }

  decorateRow(element: HTMLElement, rowIndex: number, kind: RowKind): void {
    this.#painted.push(rowIndex);
    element.ariaBusy = kind === 'placeholder' && this.loading ? 'true' : null;
  }

  render(): unknown {
    const note = this.source && this.#selection.note;
    return html`<div role="status">
      ${note ? html`<div class="note">${translate(note, this.grid.locale)}</div>` : nothing}
    </div>`;
  }

  get #isTemplate(): boolean {
    return hasHoles(this.grid.host.src);
  }

  /** A feature that is on its way may bring the sort and the filters of the first request. */
  #pauseOrGoOn(): void {
    const { host, features } = this.grid;
    const isPaused = !host.isConnected || this.#isHidden || untracked(() => features.awaited);
    if (isPaused !== this.#isPaused) this.#view.pause(isPaused);
    this.#isPaused = isPaused;
  }

  #follow(origin: DataSource<object> | string | undefined): void {
    const { host, virtual } = this.grid;
    let pageSize = host.pageSize ?? DEFAULT_PAGE_SIZE;
    if (!Number.isInteger(pageSize) || pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
      reportMistake(host, new UsageError('"page-size" must be a whole number from 1 to 10,000.'));
      pageSize = DEFAULT_PAGE_SIZE;
    }
    if (host.dataSource && typeof host.dataSource !== 'function') {
      reportMistake(host, new UsageError('"dataSource" must be a function that gives { rows, total }.'));
      origin = undefined;
    }
    const settings = settingsKey(host);
    if (origin === this.#origin && pageSize === this.#pageSize && settings === this.#settings) return;
    // Frameworks make a new function for each render, so only a new address starts at the top.
    const fromStart = typeof origin === 'string' && origin !== this.#origin;
    [this.#origin, this.#pageSize, this.#settings] = [origin, pageSize, settings];
    if (fromStart) virtual.scrollToIndex(0);
    this.#view.setSource(typeof origin === 'string' ? this.#sourceAt(origin) : origin, pageSize, fromStart);
    if (this.#sample) this.#sample.current = false;
  }

  #sourceAt(src: string): ServerSource {
    const { grid } = this;
    const settings = settingsOf(grid.host);
    return new ServerSource(src, {
      read: (url, signal) =>
        loadRows(url, { ...settings, signal, fresh: this.#fresh, locale: grid.locale, columns: hintsOf(grid) }),
      searchFields: (sample) => textFields(hintsOf(grid), sample),
      warn: (doubt) => reportMistake(grid.host, doubt),
    });
  }

  /** Columns, their types and their widths are inferred from the table's `rows`, so those are the first that arrive. */
  #offerSample(): void {
    const grid = this.grid;
    const { rows } = this.#view;
    if (!grid.paged) {
      if (this.#sample?.rows === grid.host.rows) grid.show({ rows: [] });
      this.#sample = undefined;
    } else if (!this.#sample?.current && rows.length && !this.loading && !this.#view.failure) {
      this.#sample = { rows, current: true };
      grid.show({ rows });
    }
  }
}
