import type { ReactiveController } from 'lit';
import { lazy } from '../../core/lazy.js';
import { computed, signal, untracked } from '../../core/signals.js';
import { loadRows, type LoadedRows, type LoadOptions } from '../../data/reading/load-rows.js';
import { SourceController, type SourceHost } from '../base/collection-source.js';
import { localeOf } from '../base/language.js';
import { reportMistake } from '../base/mistakes.js';
import type { Columns, Content } from './columns.js';

const childTableReader = lazy('table reader', () => import('./child-table.js'));

interface Host extends SourceHost {
  rows: readonly object[];
}

/** Fills a table's `rows` from its `src`, or else from its child `<table>`, and follows changes of its children. */
export class RowLoader implements ReactiveController {
  readonly source: SourceController<LoadedRows>;
  readonly #host: Host;
  readonly #columns: Columns;
  readonly #reading = signal<AbortController>();
  #read?: Promise<void>;
  #loaded?: LoadedRows;
  #observer?: MutationObserver;
  #childTable: HTMLTableElement | null = null;
  #childrenChanged = true;
  /** The same for columns that only differ in their order. */
  readonly #hintsKey = computed(() => `[${this.#columns.hints.map((hint) => JSON.stringify(hint)).sort()}]`);
  /** The hints that the last load was given. */
  #hints = '';

  /** `onNewSource` is called when rows arrive from another URL than the last ones did. */
  constructor(host: Host, columns: Columns, onNewSource: () => void) {
    this.#host = host;
    this.#columns = columns;
    let asked: string | undefined;
    let shown: string | undefined;
    this.source = new SourceController(host, {
      load: (url, context) => loadRows((asked = url), this.#options(context)),
      receive: (answer) => {
        if (shown && shown !== asked) onNewSource();
        shown = asked;
        this.#receive(answer);
      },
    });
    host.addController(this);
  }

  /** Observable. */
  get loading(): boolean {
    return this.source.loading || !!this.#reading.value;
  }

  get settled(): Promise<unknown> {
    this.hostUpdate();
    return Promise.all([this.source.settled, this.#read]);
  }

  /** What is known about these rows. */
  describe(rows: readonly object[]): Content {
    return rows === this.#loaded?.rows ? { ...this.#loaded, parsed: true } : { rows };
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#noteChildren());
    this.#observer.observe(this.#host, { childList: true, subtree: true, characterData: true });
    this.#noteChildren();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return;
    if (this.#observer?.takeRecords().length) this.#noteChildren();
    // Cells are converted as they are read, so columns that come later need another reading.
    const hints = this.#hintsKey.value;
    const isStale = !!this.#hints && hints !== this.#hints;
    this.#hints = hints;
    const table = this.#host.src ? null : this.#host.querySelector<HTMLTableElement>(':scope > table');
    untracked(() => {
      if (isStale && this.#host.src) void this.source.reload();
      if (table !== this.#childTable || (table && (isStale || this.#childrenChanged))) this.#readChild(table);
      this.#childrenChanged = false;
    });
  }

  #noteChildren(): void {
    this.#childrenChanged = true;
    this.#columns.children.bump();
    this.#host.requestUpdate();
  }

  #options(context: LoadOptions): LoadOptions {
    return { ...context, locale: localeOf(this.#host), columns: this.#columns.hints };
  }

  #readChild(table: HTMLTableElement | null): void {
    this.#childTable = table;
    this.#reading.value?.abort();
    const reading = (this.#reading.value = table ? new AbortController() : undefined);
    if (!table || !reading) return this.#receive(undefined);
    const { signal } = reading;
    const finish = (apply: () => void) => {
      if (signal.aborted) return;
      this.#reading.value = undefined;
      apply();
    };
    this.#read = childTableReader
      .load()
      .then(({ readChildTable }) => readChildTable(table, this.#options({ signal })))
      .then(
        (answer) => finish(() => this.#receiveChanged(answer)),
        (error) => finish(() => reportMistake(this.#host, error)),
      );
  }

  /** A child table is read again after a move. Equal rows keep their objects, and with them their selection. */
  #receiveChanged(answer: LoadedRows): void {
    if (JSON.stringify(answer) !== JSON.stringify(this.#loaded)) this.#receive(answer);
  }

  #receive(answer: LoadedRows | undefined): void {
    // Rows that the application has set are not ours to clear.
    if (answer || this.#host.rows === this.#loaded?.rows) this.#host.rows = answer?.rows ?? [];
    this.#loaded = answer;
  }
}
