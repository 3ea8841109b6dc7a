/** What a column's cells come to: their sum, their average and so on. */
import { report } from '../../../core/diagnostics.js';
import { inRuns, portion, type Work } from '../../../core/slices.js';
import { ExactSum } from '../../../core/text/exact-sum.js';
import { isEmpty, meaningOf, measureOf, readerOf, type CellSpec } from '../cells.js';
import type { RowList } from '../stages/stage.js';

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

/** Which of `count` parts each row of a list is in, by its position in the list's order. */
export interface Partition {
  readonly count: number;
  readonly membership: Uint32Array;
}

/** Works out the aggregate of one column in one part. */
abstract class Accumulator {
  /** The rows of its part, if it wants them. */
  readonly rows?: object[];
  hasRows = false;
  /** How many cells have been added. */
  count = 0;
  unread = 0;

  constructor(readonly spec: AggregateSpec) {}

  /** Takes a cell that is not empty, with its size. */
  abstract add(cell: unknown, size: number): void;
  abstract finish(): Aggregate;
}

class Count extends Accumulator {
  add(): void {}

  finish(): Aggregate {
    return { value: this.count };
  }
}

class Sum extends Accumulator {
  readonly #sum = new ExactSum();

  add(_cell: unknown, size: number): void {
    this.#sum.add(size);
  }

  /** No rows add up to 0, but rows with no numbers say nothing. */
  finish(): Aggregate {
    return { value: this.count || !this.hasRows ? this.#sum.value : null };
  }
}

class Average extends Sum {
  /** Beyond 15 digits lies the noise of the division. */
  override finish(): Aggregate {
    return { value: this.count ? Number((Number(super.finish().value) / this.count).toPrecision(15)) : null };
  }
}

class Extreme extends Accumulator {
  #cell: unknown;
  #size = 0;

  add(cell: unknown, size: number): void {
    const beats = this.spec.aggregate === 'min' ? size < this.#size : size > this.#size;
    if (!beats && this.count) return;
    this.#cell = cell;
    this.#size = size;
  }

  finish(): Aggregate {
    return this.count ? { value: valueOf(this.#cell, this.#size, this.spec), cell: this.#cell } : { value: null };
  }
}

/** The functions that have thrown. Only a first failure is reported, since every group may bring another. */
const failed = new WeakSet<AggregateFunction>();

class Custom extends Accumulator {
  readonly #values: unknown[] = [];
  override readonly rows: object[] = [];

  add(cell: unknown, size: number): void {
    const { spec } = this;
    this.#values.push(spec.type === 'number' ? size : meaningOf(cell, spec.notation));
  }

  finish(): Aggregate {
    const call = this.spec.aggregate as AggregateFunction;
    try {
      return { value: call(this.#values as never[], this.rows as never[]) ?? null };
    } catch (error) {
      if (!failed.has(call)) report(`The aggregate of "${this.spec.field}" failed`, error);
      failed.add(call);
      return { value: null };
    }
  }
}

const ACCUMULATORS = { sum: Sum, average: Average, min: Extreme, max: Extreme, count: Count };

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

/** One accumulator for each part. It reads the rows in the list's order, which is much quicker than part by part. */
function* accumulate({ rows, order }: RowList<object>, spec: AggregateSpec, parts?: Partition): Work<Accumulator[]> {
  const Kind = typeof spec.aggregate === 'function' ? Custom : ACCUMULATORS[spec.aggregate];
  const accumulators: Accumulator[] = Array.from({ length: parts?.count ?? 1 }, () => new Kind(spec));
  const membership = parts?.membership;
  const read = readerOf(spec.field);
  const sizeOf = sizerOf(spec);
  yield* inRuns((order ?? rows).length, (start, end) => {
    for (let at = start; at < end; at++) {
      const accumulator = accumulators[membership ? membership[at]! : 0]!;
      const row = rows[order ? order[at]! : at]!;
      const cell = read(row);
      accumulator.hasRows = true;
      accumulator.rows?.push(row);
      if (isEmpty(cell)) continue;
      const size = sizeOf(cell);
      if (Number.isNaN(size)) accumulator.unread++;
      else {
        accumulator.add(cell, size);
        accumulator.count++;
      }
    }
  });
  return accumulators;
}

/** The aggregates of each part of a list. Without `parts`, the whole list is one. */
export function* aggregateRows(
  list: RowList<object>,
  specs: readonly AggregateSpec[],
  parts?: Partition,
): Work<Aggregates[]> {
  const results = Array.from({ length: parts?.count ?? 1 }, () => new Map<string, Aggregate>());
  for (const [done, spec] of specs.entries()) {
    const accumulators = yield* portion(done / specs.length, (done + 1) / specs.length, accumulate(list, spec, parts));
    for (const [part, accumulator] of accumulators.entries()) {
      const { unread } = accumulator;
      results[part]!.set(spec.id, { ...accumulator.finish(), ...(unread && { unread }) });
      // A function may take its time.
      if (accumulator instanceof Custom || part % 1024 === 1023) yield (done + 1) / specs.length;
    }
  }
  return results;
}
