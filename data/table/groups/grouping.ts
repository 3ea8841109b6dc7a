/** Puts rows into groups, in work that can be paused. */
import { inRuns, portion, type Work } from '../../../core/slices.js';
import { aggregateRows, type Aggregates, type AggregateSpec } from '../aggregates/aggregate.js';
import { readerOf, type CellSpec } from '../cells.js';
import type { SortKey } from '../criteria.js';
import type { RowList } from '../stages/stage.js';
import { orderGroups } from './group-order.js';
import { groupIdOf, groupKeyerOf, groupValueOf, type GroupKey } from './group-values.js';

/** On all levels together. */
export const MAX_GROUPS = 100_000;

export interface GroupPlan {
  /** The fields that rows are grouped by, the outermost first. */
  readonly levels: readonly CellSpec[];
  readonly aggregates: readonly AggregateSpec[];
  readonly sort: readonly SortKey[];
}

/** Rows that share a value. Only this module changes a group, and only while it makes it. */
export interface Group {
  readonly id: string;
  readonly parent: Group | undefined;
  /** From 1, as is `position` among its siblings. */
  readonly level: number;
  position: number;
  /** `null` for the group of the empty cells. */
  readonly value: unknown;
  /** How many data rows it has. They follow each other in the grouping's `order`, from `start` on. */
  count: number;
  start: number;
  /** None on the last level. */
  readonly children: Group[];
  aggregates: Aggregates;
}

export interface Groups {
  /** The indexes of the rows, group by group. */
  readonly order: Uint32Array;
  readonly roots: readonly Group[];
}

/** Rows that are divided into groups, which have no order yet. */
interface Division {
  readonly groups: Group[];
  /** For each of the input's rows, an index into `groups`. */
  readonly membership: Uint32Array;
}

const NO_AGGREGATES: Aggregates = new Map();

/** Divides each group of `outer`, or else all rows, by one more field. Gives nothing if that makes more than `limit`. */
function* divide(
  { rows, order }: RowList<object>,
  spec: CellSpec,
  outer: Division | undefined,
  limit: number,
): Work<Division | undefined> {
  const { length } = order ?? rows;
  const read = readerOf(spec.field);
  const keyOf = groupKeyerOf(spec);
  const groups: Group[] = [];
  const membership = new Uint32Array(length);
  const indexesByParent: Map<GroupKey, number>[] = [];
  const add = (parent: Group | undefined, key: GroupKey, cell: unknown) => {
    const id = groupIdOf(parent?.id ?? '', key);
    const level = (parent?.level ?? 0) + 1;
    const value = groupValueOf(cell, key, spec);
    groups.push({ id, parent, level, position: 0, value, count: 0, start: 0, children: [], aggregates: NO_AGGREGATES });
    return groups.length - 1;
  };
  const scan = (start: number, end: number) => {
    for (let at = start; at < end; at++) {
      const parentIndex = outer ? outer.membership[at]! : 0;
      indexesByParent[parentIndex] ??= new Map();
      const indexes = indexesByParent[parentIndex]!;
      const cell = read(rows[order ? order[at]! : at]!);
      const key = keyOf(cell);
      let index = indexes.get(key);
      if (index === undefined) {
        index = add(outer?.groups[parentIndex], key, cell);
        indexes.set(key, index);
      }
      membership[at] = index;
      groups[index]!.count++;
    }
  };
  for (const progress of inRuns(length, scan)) {
    if (groups.length > limit) return undefined;
    yield progress;
  }
  return { groups, membership };
}

/** The indexes of the input's rows, so ordered that each group's are together from its `start` on. The sort is stable. */
function* gather({ order }: RowList<object>, { groups, membership }: Division): Work<Uint32Array> {
  const next = Uint32Array.from(groups, ({ start }) => start);
  const gathered = new Uint32Array(membership.length);
  yield* inRuns(membership.length, (start, end) => {
    for (let at = start; at < end; at++) gathered[next[membership[at]!]!++] = order ? order[at]! : at;
  });
  return gathered;
}

/** Takes the groups of one level in their order, and puts each after its earlier siblings. */
function* place(groups: readonly Group[], roots: Group[]): Work<void> {
  yield* inRuns(groups.length, (start, end) => {
    for (const group of groups.slice(start, end)) {
      const siblings = group.parent?.children ?? roots;
      const previous = siblings.at(-1);
      group.start = previous ? previous.start + previous.count : (group.parent?.start ?? 0);
      group.position = siblings.push(group);
    }
  });
}

function* aggregate(input: RowList<object>, { groups, membership }: Division, plan: GroupPlan): Work<void> {
  if (!plan.aggregates.length) return;
  const results = yield* aggregateRows(input, plan.aggregates, { count: groups.length, membership });
  for (const [index, group] of groups.entries()) group.aggregates = results[index]!;
}

/** Within a group, rows keep the input's order. Gives nothing if there would be more than `MAX_GROUPS`. */
export function* groupRows(input: RowList<object>, plan: GroupPlan): Work<Groups | undefined> {
  const { levels } = plan;
  const roots: Group[] = [];
  let division: Division | undefined;
  let room = MAX_GROUPS;
  for (const [depth, spec] of levels.entries()) {
    const step = <T>(from: number, to: number, work: Work<T>) =>
      portion((depth + from) / levels.length, (depth + to) / levels.length, work);
    division = yield* step(0, 0.4, divide(input, spec, division, room));
    if (!division) return undefined;
    room -= division.groups.length;
    yield* step(0.4, 0.9, aggregate(input, division, plan));
    const ordered = yield* step(0.9, 1, orderGroups(division.groups, spec, plan));
    yield* step(1, 1, place(ordered, roots));
  }
  return { order: yield* portion(1, 1, gather(input, division!)), roots };
}
