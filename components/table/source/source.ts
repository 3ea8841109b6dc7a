import { localeOf } from '../../../core/i18n/element-locale.js';
import { lazy } from '../../../core/lazy.js';
import type { Message } from '../../../core/i18n/messages.js';
import { moment, noteAsked } from '../../../core/moments.js';
import { NewestTask } from '../../../core/newest.js';
import { computed, signal, untracked } from '../../../core/signals.js';
import type { AllRows } from '../../../data/reading/load-all-rows.js';
import { loadTable } from '../../../data/reading/load-table.js';
import { settingsKey, settingsOf } from '../../../data/reading/settings.js';
import type { LoadOptions } from '../../../data/reading/types.js';
import type { RunContext } from '../../../actions/types.js';
import { SourceController } from '../../base/collection/source-controller.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { hintsOf } from './hints.js';
import type { GTable } from '../table.js';

const childTableReader = lazy('table reader', () => import('./child-table.js'));

/** Fills a table's `rows` from its `src`, or else from its child `<table>`, and follows changes of its children. */
export default class Source extends Feature implements TableFeature {
  readonly #source: SourceController<AllRows | undefined>;
  readonly #host: GTable;
  readonly #reading = new NewestTask();
  readonly #shortfall = signal<Message>();
  #loaded?: AllRows;
  #observer?: MutationObserver;
  #childTable: HTMLTableElement | null = null;
  #childrenChanged = true;
  /** The same for columns that only differ in their order. */
  readonly #hintsKey = computed(
    () =>
      `[${hintsOf(this.grid)
        .map((hint) => JSON.stringify(hint))
        .sort()}]`,
  );
  /** The hints that the last load was given. */
  #hints = '';

  constructor(grid: Grid) {
    super(grid);
    const { host } = grid;
    this.#host = host;
    let asked: string | undefined;
    let shown: string | undefined;
    this.#source = new SourceController(host, {
      load: async (url, context) => {
        asked = url;
        if (grid.paged) return undefined;
        const when = moment();
        const answer = await loadTable(url, this.#options(context));
        noteAsked(answer.rows, when);
        return answer;
      },
      receive: (answer) => {
        if (shown && shown !== asked) grid.virtual.scrollToIndex(0);
        shown = asked;
        this.#receive(answer);
      },
    });
  }

  /** Observable. */
  get loading(): boolean {
    return this.#source.loading || this.#reading.busy;
  }

  get settled(): Promise<unknown> {
    this.hostUpdate();
    return Promise.all([this.#source.settled, this.#reading.done]);
  }

  get progress(): number | undefined {
    return this.#source.progress;
  }

  get error(): Message | string | undefined {
    return this.#source.error;
  }

  get shortfall(): Message | undefined {
    return this.#shortfall.value;
  }

  reload(): unknown {
    return this.#source.commands.reload!({} as RunContext);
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
    const hints = this.#hintsKey.value + this.grid.paged + settingsKey(this.#host);
    const isStale = !!this.#hints && hints !== this.#hints;
    this.#hints = hints;
    const table = this.#host.src ? null : this.#host.querySelector<HTMLTableElement>(':scope > table');
    untracked(() => {
      if (isStale && this.#host.src) void this.#source.reload();
      if (table !== this.#childTable || (table && (isStale || this.#childrenChanged))) this.#readChild(table);
      this.#childrenChanged = false;
    });
  }

  #noteChildren(): void {
    this.#childrenChanged = true;
    this.#host.requestUpdate();
  }

  #options(context: LoadOptions): LoadOptions {
    return { ...context, ...settingsOf(this.#host), locale: localeOf(this.#host), columns: hintsOf(this.grid) };
  }

  #readChild(table: HTMLTableElement | null): void {
    this.#childTable = table;
    this.#reading.abort();
    if (!table) return this.#receive(undefined);
    this.#reading.run(
      async (signal) => (await childTableReader.load()).readChildTable(table, this.#options({ signal })),
      (answer) => this.#receiveChanged(answer),
      (error) => reportMistake(this.#host, error),
    );
  }

  /** A child table is read again after a move. Equal rows keep their objects, and with them their selection. */
  #receiveChanged(answer: AllRows): void {
    if (JSON.stringify(answer) !== JSON.stringify(this.#loaded)) this.#receive(answer);
  }

  #receive(answer: AllRows | undefined): void {
    // Rows that the application has set are not ours to clear.
    const { rows, parsed } = this.grid.columns.content.peek();
    if (answer) this.grid.show({ rows: answer.rows, fields: answer.fields, findings: answer.findings, parsed: true });
    else if (parsed && this.#loaded && rows === this.#host.rows) this.grid.show({ rows: [] });
    this.#loaded = answer;
    this.#shortfall.value = answer?.shortfall;
  }
}
