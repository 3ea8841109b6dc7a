/** What a column's cells come to: their sum, their average and so on. */
import { report } from '../../../core/diagnostics.js';
import { inRuns, type Work } from '../../../core/slices.js';
import { ExactSum } from '../../../core/text/exact-sum.js';
import { isEmpty, meaningOf, measureOf, readerOf, type CellSpec } from '../cells.js';

export const AGGREGATE_NAMES = ['sum', 'average', 'min', 'max', 'count'] as const;
export type AggregateName = (typeof AGGREGATE_NAMES)[number];

/** `values` are those of the cells that are not empty. A number column gives numbers, however they are written. */
export type AggregateFunction<Row = never> = (values: never[], rows: Row[]) => unknown;

/** A column that has an aggregate. */
export interface AggregateSpec extends CellSpec {
  readonly id: string;
  readonly aggregate: AggregateName | AggregateFunction;
}

export interface Aggregate {
  /** `null` if the cells give none. */
  readonly value: unknown;
  /** The cell that is the least or the greatest, as it is written. */
  readonly cell?: unknown;
  /** How many cells are left out because they are not of the column's type. */
  readonly unread?: number;
}

/** By the id of their column. */
export type Aggregates = ReadonlyMap<string, Aggregate>;

/** Some of `rows`: those at the positions of `order` from `start` up to but not including `end`. */
export interface RowSpan {
  readonly rows: readonly object[];
  readonly order?: ArrayLike<number>;
  readonly start: number;
  readonly end: number;
}

/** Takes the cells that are not empty, each with its size. */
interface Accumulator {
  add(cell: unknown, size: number): void;
  finish(count: number, span: RowSpan): Aggregate;
}

function summing(isAverage: boolean): Accumulator {
  const sum = new ExactSum();
  return {
    add: (_, size) => sum.add(size),
    finish(count, { start, end }) {
      // No rows add up to 0, but rows with no numbers say nothing.
      if (!count) return { value: start === end && !isAverage ? 0 : null };
      // Beyond 15 digits lies the noise of the division.
      return { value: isAverage ? Number((sum.value / count).toPrecision(15)) : sum.value };
    },
  };
}

function seeking(sign: 1 | -1, spec: CellSpec): Accumulator {
  let best: { cell: unknown; size: number } | undefined;
  return {
    add(cell, size) {
      if (!best || sign * size > sign * best.size) best = { cell, size };
    },
    finish: () => (best ? { value: valueOf(best.cell, best.size, spec), cell: best.cell } : { value: null }),
  };
}

/** A function that throws gives nothing. Only its first failure is reported, since every group may bring another. */
const failed = new WeakSet<AggregateFunction>();

function calling(call: AggregateFunction, spec: CellSpec): Accumulator {
  const values: unknown[] = [];
  return {
    add: (cell, size) => values.push(spec.type === 'text' ? cell : valueOf(cell, size, spec)),
    finish(_, span) {
      try {
        return { value: call(values as never[], rowsIn(span) as never[]) ?? null };
      } catch (error) {
        if (!failed.has(call)) report(`The aggregate of "${spec.field}" failed`, error);
        failed.add(call);
        return { value: null };
      }
    },
  };
}

function accumulatorOf(spec: AggregateSpec): Accumulator {
  const { aggregate } = spec;
  if (typeof aggregate === 'function') return calling(aggregate, spec);
  if (aggregate === 'count') return { add() {}, finish: (count) => ({ value: count }) };
  if (aggregate === 'min' || aggregate === 'max') return seeking(aggregate === 'min' ? -1 : 1, spec);
  return summing(aggregate === 'average');
}

function valueOf(cell: unknown, size: number, { type, notation }: CellSpec): unknown {
  return type === 'number' || type === 'text' ? size : meaningOf(cell, notation);
}

/** What gives a cell's size, or `NaN` for one that has to be left out. */
function sizerOf(spec: AggregateSpec): (cell: unknown) => number {
  const { aggregate, type } = spec;
  if (aggregate === 'count') return () => 0;
  if (type !== 'text' && type !== 'icon') return measureOf(spec)!;
  // Servers send decimals as text, and their column is then taken for one of text.
  return typeof aggregate === 'function' ? () => 0 : measureOf({ ...spec, type: 'number', parsed: false })!;
}

export function rowsIn({ rows, order, start, end }: RowSpan): object[] {
  return Array.from({ length: end - start }, (_, at) => rows[order ? order[start + at]! : start + at]!);
}

/** Gives the work that finds the aggregates of some rows. */
export function aggregatorOf(specs: readonly AggregateSpec[]): (span: RowSpan) => Work<Aggregates> {
  const columns = specs.map((spec) => ({ spec, read: readerOf(spec.field), sizeOf: sizerOf(spec) }));
  return function* (span) {
    const { rows, order, start, end } = span;
    const aggregates = new Map<string, Aggregate>();
    for (const { spec, read, sizeOf } of columns) {
      const accumulator = accumulatorOf(spec);
      let count = 0;
      let unread = 0;
      yield* inRuns(end - start, (from, to) => {
        for (let at = start + from; at < start + to; at++) {
          const cell = read(rows[order ? order[at]! : at]!);
          if (isEmpty(cell)) continue;
          const size = sizeOf(cell);
          if (Number.isNaN(size)) unread++;
          else {
            accumulator.add(cell, size);
            count++;
          }
        }
      });
      const aggregate = accumulator.finish(count, span);
      aggregates.set(spec.id, unread ? { ...aggregate, unread } : aggregate);
    }
    return aggregates;
  };
}
