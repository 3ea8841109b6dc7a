import { inRuns, type Work } from '../../../core/slices.js';
import { tidyCriteria } from '../paging/data-source.js';
import type { RowList, Stage } from '../stages/stage.js';
import type { StagedRows } from '../stages/staged-rows.js';
import { keyReaderOf, type TableSettings } from '../table-view.js';
import { OpenRows } from './open-rows.js';
import {
  flatten,
  flattenNow,
  NO_NODE,
  parentKeys,
  replaceRows,
  type ForestSource,
  type RowForest,
} from './row-forest.js';
import { RowHierarchy } from './row-hierarchy.js';

type Keys = Omit<ForestSource<never>, 'rows'>;

const keysOf = ({ rowKey, childrenKey = '' }: TableSettings<object>): Keys => ({ rowKey, childrenKey });

/** The filters and the query as text, which is the same for those that mean the same, and empty for none. */
function filterTextOf(settings: TableSettings<object>): string {
  const { filters, query } = tidyCriteria(settings);
  return query || Object.keys(filters).length ? JSON.stringify([filters, query]) : '';
}

/** Adds the rows above those that have come through, without which these could not be shown. */
function* addAncestors<Row>(input: RowList<Row>): Work<RowList<Row>> {
  const { parents } = input.forest!;
  const matches = input.order!;
  const isAdded = new Uint8Array(parents.length);
  const order = new Uint32Array(parents.length);
  let count = 0;
  yield* inRuns(matches.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const first = count;
      for (let node = matches[at]!; node !== NO_NODE && !isAdded[node]; node = parents[node]!) {
        isAdded[node] = 1;
        order[count++] = node;
      }
      // They were found from the bottom up, and the rows' own order is from the top down.
      if (count - first > 1) order.subarray(first, count).reverse();
    }
  });
  return { ...input, order: order.slice(0, count) };
}

/**
 * The stages that give a table tree rows, and which of those are open. `flatten` lists the nested rows, so that they
 * are filtered and sorted as any others are. `ancestors` adds the rows above the matches, and `tree` nests them again.
 * A `<g-tree>` has a model of its own, in `data/tree/`.
 */
export class TreeRowStages<Row extends object = object> {
  readonly stages: readonly Stage<Row>[] = [
    {
      name: 'flatten',
      plan: (_, settings) => keysOf(settings),
      run: ({ rows }, keys: Keys) => this.#flatten({ rows, ...keys }),
      replace: (changes, settings) => this.#replace(changes, { rows: settings.rows, ...keysOf(settings) }),
    },
    { name: 'ancestors', plan: ({ order }) => (order ? true : undefined), run: addAncestors },
    {
      name: 'tree',
      plan: (_, settings) => filterTextOf(settings),
      run: (input, filter: string) => this.#nest(input, filter),
    },
  ];

  readonly #staged: StagedRows<Row>;
  readonly #onReplace: (roots: readonly Row[]) => void;
  /** What is open while there is no filter. A filter starts with every row open, and leaves this alone. */
  readonly #unfiltered = new OpenRows('closed');
  #lastForest?: RowForest<Row>;

  /** `onReplace` is given the new roots when rows are replaced, and has to make them the table's rows. */
  constructor(staged: StagedRows<Row>, onReplace: (roots: readonly Row[]) => void) {
    this.#staged = staged;
    this.#onReplace = onReplace;
  }

  /** What is shown, once rows have come through these stages. Observable. */
  get hierarchy(): RowHierarchy<Row> | undefined {
    const { list } = this.#staged;
    return list instanceof RowHierarchy ? list : undefined;
  }

  /** The keys need not exist yet. */
  setExpanded(keys: Iterable<unknown>, expanded: boolean): void {
    (this.hierarchy?.open ?? this.#unfiltered).set(keys, expanded);
  }

  /** Unlike `setExpanded`, it also holds for when the filter has gone. */
  setAllExpanded(expanded: boolean): void {
    const { hierarchy } = this;
    const parents = hierarchy ? parentKeys(hierarchy.forest) : [];
    if (expanded) this.#unfiltered.set(parents, true);
    else this.#unfiltered.reset();
    if (!hierarchy?.filter) return;
    if (expanded) hierarchy.open.reset();
    else hierarchy.open.set(parents, false);
  }

  *#flatten(source: ForestSource<Row>): Work<RowList<Row>> {
    const forest = yield* flatten(source);
    this.#lastForest = forest;
    return { rows: forest.rows, forest };
  }

  *#nest({ forest, order }: RowList<Row>, filter: string): Work<RowList<Row>> {
    const hierarchy = new RowHierarchy(forest!, this.#openRowsFor(filter), filter);
    yield* hierarchy.link(order);
    this.#unfiltered.prune((key) => forest!.nodes.has(key));
    return hierarchy;
  }

  /** What the user closes under a filter stays closed through new rows and sorts, and is forgotten with the filter. */
  #openRowsFor(filter: string): OpenRows {
    if (!filter) return this.#unfiltered;
    const shown = this.hierarchy;
    return shown?.filter === filter ? shown.open : new OpenRows('open');
  }

  #replace(changes: ReadonlyMap<unknown, Row>, source: ForestSource<Row>): void {
    const forest = this.#forestOf(source);
    const { roots, replaced } = replaceRows(forest, changes);
    const keyOf = keyReaderOf(source.rowKey);
    const opens = new Set([this.#unfiltered, this.hierarchy?.open]);
    for (const [node, row] of replaced) {
      for (const open of opens) open?.carryOver(forest.keys[node], keyOf(row));
    }
    this.#onReplace(roots);
  }

  /** Rows that are still being flattened may hold an earlier change, so an older forest will not do. */
  #forestOf(source: ForestSource<Row>): RowForest<Row> {
    const last = this.#lastForest?.source;
    const isSame =
      last?.rows === source.rows && last.rowKey === source.rowKey && last.childrenKey === source.childrenKey;
    return isSame ? this.#lastForest! : flattenNow(source);
  }
}
