import { andThen, orElse, type MaybePromise } from '../../../core/maybe-async.js';
import { batch, computed, Revision, signal, untracked } from '../../../core/signals.js';
import { runSliced } from '../../../core/slices.js';
import { tidyCriteria } from '../paging/data-source.js';
import { RowView, type RowViewSettings } from '../row-view.js';
import type { TableView } from '../table-model.js';
import { Arrangement } from './arrangement.js';
import { flatten, keyReaderOf, NO_NODE, replaceRows, type Forest, type ForestSource } from './forest.js';

/** Where a row stands in the tree. */
export interface Branch {
  /** From 1, as is `position`. */
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  /** `undefined` for a row with no rows to show. */
  readonly expanded: boolean | undefined;
}

export interface TreeViewOptions<Row> {
  /** The field that holds a row's own rows. Read with each `update`. */
  childrenKey(): string;
  /** Is given the new roots after `replace`, and passes them on to `update`. */
  onReplace?(roots: readonly Row[]): void;
}

interface Result<Row> {
  readonly arrangement: Arrangement<Row>;
  /** The filters as text; empty for none. */
  readonly filter: string;
}

const NOTHING: Forest<never> = {
  source: { rows: [], rowKey: '', childrenKey: '' },
  ...{ rows: [], keys: [], parents: [], levels: [], nodes: new Map() },
};

const isSame = <Row>(a: ForestSource<Row>, b: ForestSource<Row>) =>
  a.rows === b.rows && a.rowKey === b.rowKey && a.childrenKey === b.childrenKey;

/**
 * Nested rows: sorted among their siblings, filtered with their ancestors, and shown as far as they are expanded. All
 * is observable. Long work is done in slices, and until it ends the view keeps its last result.
 */
export class TreeView<Row extends object = object> implements TableView<Row> {
  readonly #options: TreeViewOptions<Row>;
  readonly #sorted = new RowView<Row>();
  readonly #matching = new RowView<Row>();
  readonly #result = signal<Result<Row>>({ arrangement: new Arrangement<Row>(NOTHING), filter: '' });
  readonly #busy = signal(false);
  readonly #failure = signal<{ cause: unknown }>();
  readonly #expanded = new Set<unknown>();
  /** A filter opens every row. What is closed meanwhile is noted here, and forgotten with the filter. */
  readonly #collapsed = new Set<unknown>();
  readonly #expansion = new Revision();
  readonly #shown = computed(() => {
    this.#expansion.track();
    return this.#arrangement.shown((node) => this.#isOpen(node));
  });
  readonly #rows = computed(() => {
    const { rows } = this.#forest;
    return this.#shown.value.map((node) => rows[node]!);
  });
  #source: ForestSource<Row> = NOTHING.source;
  #flattened: Forest<Row> = NOTHING;
  #keyOf = keyReaderOf('');
  #running?: AbortController;
  #done: MaybePromise<void> = undefined;
  #plan = '';

  constructor(options: TreeViewOptions<Row>) {
    this.#options = options;
  }

  get count(): number {
    return this.#shown.value.length;
  }

  get rows(): readonly Row[] {
    return this.#rows.value;
  }

  get allRows(): readonly Row[] {
    return this.#forest.rows;
  }

  get filtered(): boolean {
    return !!this.#result.value.filter && this.allRows.length > 0;
  }

  get progress(): number | undefined {
    return this.#busy.value ? (this.#sorted.progress ?? this.#matching.progress ?? 0) : undefined;
  }

  /** Why the latest rows were refused. Those before them stay. */
  get failure(): { cause: unknown } | undefined {
    return this.#failure.value;
  }

  get settled(): Promise<void> {
    return (async () => {
      while (this.#running) await this.#done;
    })();
  }

  rowAt(index: number): Row | undefined {
    return this.allRows[this.#shown.value[index]!];
  }

  keyOf(row: Row): unknown {
    return this.#keyOf(row);
  }

  keyAt(index: number): unknown {
    return this.#forest.keys[this.#shown.value[index]!];
  }

  indexOf(key: unknown): number {
    return this.#shown.value.indexOf(this.#nodeOf(key));
  }

  /** Whether a row exists, shown or not. */
  has(key: unknown): boolean {
    return this.#forest.nodes.has(key);
  }

  matches(key: unknown): boolean {
    return this.#arrangement.has(this.#nodeOf(key));
  }

  branchAt(index: number): Branch {
    const [arrangement, node] = [this.#arrangement, this.#shown.value[index]!];
    const { levels, parents } = arrangement.forest;
    return {
      level: levels[node]!,
      position: arrangement.position(node),
      siblingCount: arrangement.childCount(parents[node]!),
      expanded: arrangement.childCount(node) ? this.#isOpen(node) : undefined,
    };
  }

  /** The keys above a row, its parent's first. */
  ancestorsOf(key: unknown): unknown[] {
    const { keys, parents } = this.#forest;
    const ancestors = [];
    for (let node = parents[this.#nodeOf(key)] ?? NO_NODE; node !== NO_NODE; node = parents[node]!)
      ancestors.push(keys[node]);
    return ancestors;
  }

  /** With the row's own key. */
  siblingsOf(key: unknown): unknown[] {
    const { keys, parents } = this.#forest;
    return Array.from(this.#arrangement.children(parents[this.#nodeOf(key)] ?? NO_NODE), (node) => keys[node]);
  }

  /** The keys need not exist yet. */
  setExpanded(keys: Iterable<unknown>, expanded: boolean): void {
    const { filter } = this.#result.peek();
    const marked = filter ? this.#collapsed : this.#expanded;
    for (const key of keys) marked[expanded === !filter ? 'add' : 'delete'](key);
    this.#expansion.bump();
  }

  expandAll(): void {
    const { keys, parents } = this.#forest;
    for (const parent of parents) if (parent !== NO_NODE) this.#expanded.add(keys[parent]);
    this.#collapsed.clear();
    this.#expansion.bump();
  }

  collapseAll(): void {
    const { keys, parents } = this.#forest;
    this.#expanded.clear();
    this.setExpanded(
      Array.from(parents, (parent) => keys[parent]),
      false,
    );
  }

  update(settings: RowViewSettings<Row>): void {
    const source = { rows: settings.rows, rowKey: settings.rowKey, childrenKey: this.#options.childrenKey() };
    const columns = settings.columns.filter(({ field }) => field !== source.childrenKey);
    const { sort, filters, query } = tidyCriteria(settings);
    const filter = query || Object.keys(filters).length ? JSON.stringify([filters, query]) : '';
    const cells = columns.map(({ field, type, locale, parsed }) => [field, type, locale, parsed]);
    const plan = JSON.stringify([sort, filter, cells, settings.locale]);
    if (plan === this.#plan && isSame(source, this.#source)) return;
    [this.#plan, this.#source, this.#keyOf] = [plan, source, keyReaderOf(source.rowKey)];

    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    const arrange = (forest: Forest<Row>) => {
      signal.throwIfAborted();
      const flat = { ...settings, columns, rows: (this.#flattened = forest).rows };
      this.#sorted.update({ ...flat, filters: {}, query: '' });
      this.#matching.update({ ...flat, sort: [] });
      const isSlow = (this.#sorted.progress ?? this.#matching.progress) !== undefined;
      return andThen(isSlow ? Promise.all([this.#sorted.settled, this.#matching.settled]) : undefined, () => {
        const work = new Arrangement(forest).build(
          sort.length ? this.#sorted : undefined,
          filter ? this.#matching : undefined,
        );
        return andThen(runSliced(work, { signal }), (arrangement) => this.#finish(signal, { arrangement, filter }));
      });
    };
    untracked(() => {
      this.#done = orElse(
        () => andThen(this.#isFlattened ? this.#flattened : runSliced(flatten(source), { signal }), arrange),
        (cause) => this.#finish(signal, undefined, { cause }),
      );
      this.#busy.value = !!this.#running;
    });
  }

  replace(changes: ReadonlyMap<unknown, Row>): void {
    // Rows that are still being flattened may hold an earlier change.
    for (const work = flatten(this.#source); !this.#isFlattened;) {
      const step = work.next();
      if (step.done) this.#flattened = step.value;
    }
    const { roots, replaced } = replaceRows(this.#flattened, changes);
    for (const [node, row] of replaced) {
      for (const marked of [this.#expanded, this.#collapsed]) {
        if (marked.has(this.#flattened.keys[node])) marked.add(this.keyOf(row));
      }
    }
    this.#options.onReplace?.(roots);
  }

  get #isFlattened(): boolean {
    return isSame(this.#flattened.source, this.#source);
  }

  get #arrangement(): Arrangement<Row> {
    return this.#result.value.arrangement;
  }

  get #forest(): Forest<Row> {
    return this.#arrangement.forest;
  }

  #nodeOf(key: unknown): number {
    return this.#forest.nodes.get(key) ?? NO_NODE;
  }

  #isOpen(node: number): boolean {
    const key = this.#forest.keys[node];
    return this.#result.value.filter ? !this.#collapsed.has(key) : this.#expanded.has(key);
  }

  #finish(signal: AbortSignal, result?: Result<Row>, failure?: { cause: unknown }): void {
    if (signal.aborted) return;
    this.#running = undefined;
    if (result) {
      if (result.filter !== this.#result.peek().filter) this.#collapsed.clear();
      // A row that is its own key is let go of. Other keys may come back.
      const { nodes } = result.arrangement.forest;
      for (const key of this.#expanded) if (typeof key === 'object' && !nodes.has(key)) this.#expanded.delete(key);
    }
    batch(() => {
      this.#busy.value = false;
      this.#failure.value = failure;
      if (result) this.#result.value = result;
    });
  }
}
