import type { Work } from '../../../core/slices.js';
import { planAggregates } from '../aggregates/aggregate-plan.js';
import type { RowList, Stage } from '../stages/stage.js';
import { arranger, cellOf } from '../stages/standard-stages.js';
import type { TableSettings } from '../table-view.js';
import { OpenRows } from '../tree-rows/open-rows.js';
import { groupRows, type GroupPlan, type Groups } from './grouping.js';

/** Rows in their groups, and which of those are open. */
export interface Grouping extends Groups {
  readonly plan: GroupPlan;
  readonly open: OpenRows;
}

/** The output of the `group` stage. Its `order` has every matching row, whatever is open. */
export interface GroupedList<Row> extends RowList<Row> {
  readonly grouping?: Grouping;
  /** There would be too many groups, so there are none. */
  readonly isRefused?: boolean;
}

/** Groups the sorted rows. What is open stays open for as long as they are grouped by the same fields. */
export class GroupStage<Row extends object> implements Stage<Row, GroupPlan> {
  readonly name = 'group';
  readonly code = arranger;
  #last?: { fields: string; open: OpenRows };

  plan({ rows }: RowList<Row>, settings: TableSettings<Row>): GroupPlan | undefined {
    const levels = [...new Set(settings.groupBy)].map((field) => cellOf(field, rows, settings));
    return levels.length ? { levels, aggregates: planAggregates(rows, settings), sort: settings.sort } : undefined;
  }

  *run(input: RowList<Row>, plan: GroupPlan): Work<GroupedList<Row>> {
    const groups = yield* groupRows(input, plan);
    if (!groups) return { ...input, isRefused: true };
    const fields = JSON.stringify(plan.levels.map(({ field }) => field));
    if (this.#last?.fields !== fields) this.#last = { fields, open: new OpenRows('closed') };
    return { ...input, order: groups.order, grouping: { ...groups, plan, open: this.#last.open } };
  }

  forget(): void {
    this.#last = undefined;
  }
}
