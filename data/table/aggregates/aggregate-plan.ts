import { cellOf } from '../stages/standard-stages.js';
import type { TableSettings } from '../table-view.js';
import { AGGREGATE_NAMES, type AggregateFunction, type AggregateSpec } from './aggregate.js';

/** What a table's own columns have beside what the standard stages need. */
interface Declared {
  readonly id?: string;
  readonly field: string;
  readonly definition?: { readonly aggregate?: unknown };
}

/** Plans are compared as JSON, which has no functions, so each function is given a number. */
const serials = new WeakMap<AggregateFunction, number>();
let lastSerial = 0;

function serialOf(call: AggregateFunction): number {
  if (!serials.has(call)) serials.set(call, ++lastSerial);
  return serials.get(call)!;
}

export function isAggregate(value: unknown): value is AggregateSpec['aggregate'] {
  return typeof value === 'function' || AGGREGATE_NAMES.some((name) => name === value);
}

/** Dates cannot be added up. */
export function suitsType(aggregate: AggregateSpec['aggregate'], type: AggregateSpec['type']): boolean {
  return type !== 'date' || (aggregate !== 'sum' && aggregate !== 'average');
}

/** The columns that have an aggregate, for the plan of a stage. */
export function planAggregates(rows: readonly object[], settings: TableSettings<object>): AggregateSpec[] {
  return settings.columns.flatMap(({ field, id = field, definition }: Declared) => {
    const aggregate = definition?.aggregate;
    if (!field || !isAggregate(aggregate)) return [];
    const serial = typeof aggregate === 'function' ? serialOf(aggregate) : undefined;
    const cell = cellOf(field, rows, settings);
    return suitsType(aggregate, cell.type) ? { ...cell, id, aggregate, serial } : [];
  });
}
