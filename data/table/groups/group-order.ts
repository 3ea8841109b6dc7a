import type { Work } from '../../../core/slices.js';
import type { AggregateSpec } from '../aggregates/aggregate.js';
import type { CellSpec } from '../cells.js';
import { inferType } from '../columns.js';
import type { SortDirection } from '../criteria.js';
import { arranger } from '../stages/standard-stages.js';
import type { Group, GroupPlan } from './grouping.js';

/** One thing that groups are ordered by. Without a `type`, the values decide. */
interface Criterion {
  readonly cell: Omit<CellSpec, 'type'> & Partial<CellSpec>;
  readonly direction: SortDirection;
  valueOf(group: Group): unknown;
}

function byValue(cell: CellSpec, direction: SortDirection): Criterion {
  return { cell, direction, valueOf: (group) => group.value };
}

function byAggregate({ id, field, locale }: AggregateSpec, direction: SortDirection): Criterion {
  return { cell: { field, locale }, direction, valueOf: (group) => group.aggregates.get(id)?.value };
}

/**
 * The groups of one level, in the order of those sort keys that say something about them: their own field, and columns
 * with an aggregate. Ties go by the groups' values. They are sorted as rows are, so `arranger` has to be loaded.
 */
export function* orderGroups(groups: readonly Group[], level: CellSpec, plan: GroupPlan): Work<Group[]> {
  const criteria = plan.sort.flatMap(({ field, direction }) => {
    if (field === level.field) return byValue(level, direction);
    const aggregate = plan.aggregates.find((spec) => spec.field === field);
    return aggregate ? byAggregate(aggregate, direction) : [];
  });
  if (!plan.sort.some(({ field }) => field === level.field)) criteria.push(byValue(level, 'asc'));
  // Each group becomes a row whose fields are the numbers of the criteria.
  const rows = groups.map((group) => criteria.map((criterion) => criterion.valueOf(group)));
  const keys = criteria.map(({ cell, direction }, at) => {
    const field = `${at}`;
    return { ...cell, field, direction, type: cell.type ?? inferType(rows, field) };
  });
  const order = yield* arranger.value!.sortRows(rows, keys);
  return Array.from(order, (index) => groups[index]!);
}
