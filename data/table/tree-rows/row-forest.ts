import { UsageError } from '../../../core/diagnostics.js';
import type { Work } from '../../../core/slices.js';
import { MAX_ROWS } from '../../limits.js';
import { plainText } from '../cells.js';
import { keyReaderOf } from '../table-view.js';

/** In place of a node: the parent of a root, or the end of a list. */
export const NO_NODE = -1;

export interface ForestSource<Row> {
  readonly rows: readonly Row[];
  readonly rowKey: string;
  /** The property that holds a row's own rows. It is no path. */
  readonly childrenKey: string;
}

/** A table's nested rows as lists. A node is an index into them, and comes after its parent. */
export interface RowForest<Row> {
  readonly source: ForestSource<Row>;
  readonly rows: readonly Row[];
  readonly keys: readonly unknown[];
  readonly parents: readonly number[];
  /** From 1. */
  readonly levels: readonly number[];
  readonly nodes: ReadonlyMap<unknown, number>;
}

const propertyReaderOf = (name: string) => (row: object) => (row as Record<string, unknown>)[name];

/** Throws a `UsageError` for a cycle, a repeated key, or children that are no list of rows. Any depth is fine. */
export function* flatten<Row extends object>(source: ForestSource<Row>): Work<RowForest<Row>> {
  const keyOf = keyReaderOf(source.rowKey);
  const childrenOf = propertyReaderOf(source.childrenKey);
  const rows: Row[] = [];
  const keys: unknown[] = [];
  const parents: number[] = [];
  const levels: number[] = [];
  const nodes = new Map<unknown, number>();
  const stack: { parent: number; siblings: readonly Row[]; next: number }[] = [];
  let count = 0;
  const enter = (parent: number, siblings: readonly Row[]) => {
    count += siblings.length;
    if (count > MAX_ROWS) throw new UsageError('A table may hold 5,000,000 rows at most.');
    stack.push({ parent, siblings, next: 0 });
  };
  enter(NO_NODE, source.rows);
  const notRows = () => new UsageError(`"${source.childrenKey}" must hold an array of objects.`);
  while (stack.length) {
    const top = stack.at(-1)!;
    if (top.next === top.siblings.length) {
      stack.pop();
      continue;
    }
    const row = top.siblings[top.next++];
    if (!row || typeof row !== 'object') throw notRows();
    const key = keyOf(row);
    const node = rows.length;
    if (nodes.has(key)) {
      const isCycle = stack.some(({ parent }) => rows[parent] === row);
      throw repeated(key, row, isCycle);
    }
    nodes.set(key, node);
    rows.push(row);
    keys.push(key);
    parents.push(top.parent);
    levels.push(stack.length);
    const children = childrenOf(row);
    if (Array.isArray(children)) enter(node, children);
    else if (children != null) throw notRows();
    if (node % 2048 === 0) yield;
  }
  return { source, rows, keys, parents, levels, nodes };
}

/** As `flatten`, with no pause. */
export function flattenNow<Row extends object>(source: ForestSource<Row>): RowForest<Row> {
  const work = flatten(source);
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** The keys of the rows that have rows. A first child comes right after its parent. */
export function parentKeys({ keys, parents }: RowForest<unknown>): unknown[] {
  return keys.filter((_, node) => parents[node + 1] === node);
}

function repeated(key: unknown, row: object, isCycle: boolean): UsageError {
  const name = key === row ? 'A row' : `The row "${plainText(key)}"`;
  if (isCycle) return new UsageError(`${name} contains itself.`);
  if (key === row) return new UsageError('A row is in the tree twice.');
  return new UsageError(`"row-key" must be unique, but several rows have "${plainText(key)}".`);
}

/**
 * By node, the rows that `changes` lead to: those with its keys, and copies of their ancestors. A new row that does
 * not mention children keeps those of the old one.
 */
export function replaceRows<Row extends object>(
  { source, rows, parents, nodes }: RowForest<Row>,
  changes: ReadonlyMap<unknown, Row>,
): { roots: Row[]; replaced: Map<number, Row> } {
  const { childrenKey } = source;
  const keyOf = keyReaderOf(source.rowKey);
  const childrenOf = propertyReaderOf(childrenKey);
  const touched = new Set<number>();
  for (const key of changes.keys()) {
    for (let node = nodes.get(key) ?? NO_NODE; node !== NO_NODE && !touched.has(node); node = parents[node]!)
      touched.add(node);
  }
  const ancestors = new Set([...touched].map((node) => parents[node]));
  const replaced = new Map<number, Row>();
  const renew = (list: readonly Row[]) => list.map((row) => replaced.get(nodes.get(keyOf(row))!) ?? row);
  // Children come first, so that a parent's new list finds their new rows.
  for (const node of [...touched].sort((a, b) => b - a)) {
    const old = rows[node]!;
    const row = changes.get(keyOf(old)) ?? old;
    const own = childrenOf(row);
    const inherited = own === undefined ? childrenOf(old) : own;
    const children = ancestors.has(node) && Array.isArray(inherited) ? renew(inherited) : inherited;
    // A copy keeps its class, and with it its getters.
    const copy = () => Object.setPrototypeOf({ ...row, [childrenKey]: children }, Object.getPrototypeOf(row)) as Row;
    replaced.set(node, children === own ? row : copy());
  }
  return { roots: renew(source.rows), replaced };
}
