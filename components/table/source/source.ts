import { localeOf } from '../../../core/i18n/element-locale.js';
import { lazy } from '../../../core/lazy.js';
import type { Message } from '../../../core/i18n/messages.js';
import { moment, noteAsked } from '../../../core/moments.js';
import { NewestTask } from '../../../core/newest.js';
import { computed, signal, untracked } from '../../../core/signals.js';
import type { AllRows } from '../../../data/reading/load-all-rows.js';
import { loadReader } from '../../../data/reading/load-reader.js';
import { loadTable } from '../../../data/reading/load-table.js';
import { settingsKey, settingsOf } from '../../../data/reading/settings.js';
import type { LoadOptions } from '../../../data/reading/types.js';
import type { RunContext } from '../../../actions/types.js';
import { filledSrcOf, SourceController } from '../../base/collection/source-controller.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { AwaitedRows } from './awaited-rows.js';
import { hintsOf } from './hints.js';
import type { GTable } from '../table.js';

const childTableReader = lazy('table reader', () => import('./child-table.js'));
const fileReader = lazy('file reader', () => import('./picked-file.js'));

/**
 * Fills a table's `rows` from its `src` or from a file, whichever was given last. With neither, it reads the child
 * `<table>`, and follows changes of its children. It also says when `rows-from` is waiting for its rows.
 */
export default class Source extends Feature implements TableFeature {
  readonly #source: SourceController<AllRows | undefined>;
  readonly #host: GTable;
  readonly #reading = new NewestTask();
  readonly #awaited = new AwaitedRows(this.grid);
  readonly #shortfall = signal<Message>();
  #loaded?: AllRows;
  #observer?: MutationObserver;
  #childTable: HTMLTableElement | null = null;
  #childrenChanged = true;
  /** The same for columns that only differ in their order or their labels. */
  readonly #hintsKey = computed(
    () =>
      `[${hintsOf(this.grid)
        .map((hint) => JSON.stringify({ ...hint, label: undefined }))
        .sort()}]`,
  );
  /** The hints that the last load was given. */
  #hints = '';
  /** The file and the filled `src` of the last update. */
  #file: Grid['file'];
  #src?: string;
  #fileCount = 0;

  constructor(grid: Grid) {
    super(grid);
    const { host } = grid;
    this.#host = host;
    let asked: string | undefined;
    let shown: string | undefined;
    this.#source = new SourceController(host, {
      url: () => this.#follow(),
      isFixed: () => !!grid.file,
      load: async (url, context) => {
        asked = url;
        if (grid.paged) return undefined;
        if (grid.file) return this.#readFile(grid.file.blob, this.#options(context));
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
    return this.#source.loading || this.#reading.busy || this.#awaited.loading;
  }

  get settled(): Promise<unknown> {
    this.hostUpdate();
    return Promise.all([this.#source.settled, this.#reading.done, this.#awaited.settled]);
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
    this.#awaited.update();
    if (!this.#host.isConnected) return;
    if (this.#observer?.takeRecords().length) this.#noteChildren();
    // Cells are converted as they are read, so columns that come later need another reading.
    const hints = this.#hintsKey.value + this.grid.paged + settingsKey(this.#host);
    const isStale = !!this.#hints && hints !== this.#hints;
    this.#hints = hints;
    const hasSource = !!(this.#host.src || this.grid.file);
    const table = hasSource ? null : this.#host.querySelector<HTMLTableElement>(':scope > table');
    untracked(() => {
      if (isStale && hasSource) void this.#source.reload();
      if (table !== this.#childTable || (table && (isStale || this.#childrenChanged))) this.#readChild(table);
      this.#childrenChanged = false;
    });
  }

  /** Takes note of a new file or `src`, and gives what to load. A file goes by a number in place of an address. */
  #follow(): string | undefined {
    const { grid } = this;
    const src = filledSrcOf(this.#host);
    const isSrcNewer = grid.file === this.#file ? src !== this.#src : this.#host.src !== grid.file?.src;
    if (src && isSrcNewer) grid.file = undefined;
    if (grid.file !== this.#file) untracked(() => this.#leaveFile());
    this.#file = grid.file;
    this.#src = src;
    return grid.file ? `file ${this.#fileCount}` : src;
  }

  /** The headers and the note of one file say nothing about the next. */
  #leaveFile(): void {
    const { rows } = this.#host;
    this.#fileCount++;
    this.#shortfall.value = undefined;
    if (!rows.length) this.grid.show({ rows, fields: [] });
  }

  async #readFile(file: Blob, options: LoadOptions): Promise<AllRows> {
    const { readPickedFile } = await loadReader(fileReader);
    return readPickedFile(this.grid, file, options);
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
