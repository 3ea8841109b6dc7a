import { andThen, type MaybePromise } from '../../../core/maybe-async.js';
import { portion, runSliced, type SliceOptions, type Work } from '../../../core/slices.js';
import type { TableSettings } from '../table-view.js';
import { Job, STAGE_NAMES, type RowList, type Stage } from './stage.js';

/** What a stage threw. */
export class StageFailure<Row> {
  constructor(
    readonly stage: Stage<Row>,
    readonly cause: unknown,
  ) {}
}

type Outcome<Row> = RowList<Row> | StageFailure<Row>;

/**
 * Passes rows through stages, each of which reads the output of the one before. It keeps each stage's last job,
 * finished or not, so a change costs only the stages that it affects: a new sort does not filter again.
 */
export class Pipeline<Row extends object> {
  readonly stages: readonly Stage<Row>[];
  readonly #jobs = new Map<Stage<Row>, Job<RowList<Row>>>();
  #source: RowList<Row> = { rows: [] };

  constructor(stages: readonly Stage<Row>[]) {
    this.stages = STAGE_NAMES.flatMap((name) => stages.filter((stage) => stage.name === name));
  }

  /**
   * The output of the last stage: at once if the work fits in one slice, and otherwise later. It has to be aborted
   * before the next run starts, and then rejects.
   */
  run(settings: TableSettings<Row>, options: SliceOptions): MaybePromise<Outcome<Row>> {
    options.signal?.throwIfAborted();
    if (settings.rows !== this.#source.rows) this.#source = { rows: settings.rows };
    const work = this.#pass(settings, options);
    // The first step does not look at the clock, so that rows which need no work are never late.
    const first = work.next();
    return first.done ? first.value : andThen(runSliced(work, options), (outcome) => outcome);
  }

  /** All stages are one piece of work, so that together they keep to one slice of time. */
  *#pass(settings: TableSettings<Row>, options: SliceOptions): Work<MaybePromise<Outcome<Row>>> {
    let list = this.#source;
    let progress = 0;
    for (const [at, stage] of this.stages.entries()) {
      try {
        const plan = stage.plan(list, settings);
        if (plan === undefined) {
          this.#forget(stage);
          continue;
        }
        if (stage.code && !stage.code.value) {
          return stage.code.load().then(
            () => this.run(settings, options),
            (cause) => new StageFailure(stage, cause),
          );
        }
        const job = this.#jobFor(stage, list, plan);
        const share = job.isDone ? 0 : (1 - progress) / this.#countBusy(at, list, settings);
        list = yield* portion(progress, progress + share, job.finish());
        progress += share;
      } catch (cause) {
        this.#forget(stage);
        return new StageFailure(stage, cause);
      }
    }
    return list;
  }

  #jobFor(stage: Stage<Row>, input: RowList<Row>, plan: unknown): Job<RowList<Row>> {
    const last = this.#jobs.get(stage);
    const job = last?.isFor(input, plan) ? last : new Job(input, plan, stage.run(input, plan));
    this.#jobs.set(stage, job);
    return job;
  }

  /** How many stages from `first` on seem to have work. Their own inputs do not exist yet, so it is an estimate. */
  #countBusy(first: number, input: RowList<Row>, settings: TableSettings<Row>): number {
    return this.stages.slice(first).filter((stage) => stage.plan(input, settings) !== undefined).length;
  }

  #forget(stage: Stage<Row>): void {
    this.#jobs.delete(stage);
    stage.forget?.();
  }
}
