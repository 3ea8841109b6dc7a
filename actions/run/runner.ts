import { report, UsageError } from '../../core/diagnostics.js';
import { pageLocale } from '../../core/i18n/locale.js';
import { andThen, orElse, type MaybePromise } from '../../core/maybe-async.js';
import { translate } from '../../core/i18n/messages.js';
import { noteRun } from '../../core/moments.js';
import { batch, signal } from '../../core/signals.js';
import { inWords } from '../../core/i18n/text-keys.js';
import type { Action } from '../action.js';
import {
  announceEnd,
  announceFailure,
  announceProgress,
  announceRun,
  askToConfirm,
  withdrawFailure,
} from './announce.js';
import { Batch, eachMessages, type Step } from './each.js';
import { createEnabler } from '../enabler.js';
import { checkFollowers, runFollowers } from './followers.js';
import { messages } from '../messages.js';
import { commitEditors } from '../open-editors.js';
import { BLOCKED, CANCELLED, clampProgress, outcomeOf } from './outcome.js';
import { requestedState, toggle } from './toggle.js';
import type {
  ActionInput,
  ActionResult,
  Concurrency,
  Origin,
  Enabler,
  EnablerSource,
  RecordEdit,
  RecordSave,
  Release,
  RunContext,
  Work,
} from '../types.js';
import { enrol, perform } from './work.js';

interface Run {
  readonly controller: AbortController;
  readonly origin: Origin;
  /** For a queued run: resolves when those before it have ended. */
  readonly turn?: Promise<void>;
  /** Resolves when this run has ended, and so have those that it was queued behind. */
  readonly ended: Promise<void>;
  readonly record?: RecordSave;
  /** The action's work, with the page as it was at the start. */
  work?: Work;
  input?: ActionInput;
  edit?: RecordEdit;
  /** For an action that runs over several items. */
  batch?: Batch;
  /** Ends the holds of `disables`. */
  release?: Release;
}

/**
 * Takes an action through a run: concurrency, input, confirmation, the `g-action` event, the work, and what follows.
 * Each step stays synchronous unless it has to wait, so work that is synchronous is over when `execute` returns.
 * What a run is about is taken when it starts, since the user goes on selecting while it waits.
 */
export class Runner {
  readonly running = signal(false);
  readonly progress = signal<number | null>(null);
  readonly result = signal<unknown>();
  readonly error = signal<unknown>();

  readonly #action: Action;
  readonly #runs = new Set<Run>();
  readonly #inputs = signal<readonly ActionInput[]>([]);

  constructor(action: Action) {
    this.#action = action;
  }

  /** Observable. */
  get inputs(): readonly ActionInput[] {
    return this.#inputs.value;
  }

  addInput(input: ActionInput): Release {
    const others = () => this.#inputs.peek().filter((other) => other !== input);
    this.#inputs.value = [...others(), input];
    return () => {
      this.#inputs.value = others();
    };
  }

  cancel(): void {
    for (const { controller } of [...this.#runs]) controller.abort();
  }

  async execute(payload: unknown, origin: Origin): Promise<ActionResult> {
    // Undo is one of those that count each press, and takes an edit back while it is being saved.
    return andThen(commitEditors(origin.event, !this.#action.countsEachPress), (committed) =>
      committed ? this.#start(payload, origin, this.#action.concurrency) : BLOCKED,
    );
  }

  async follow(origin: Origin): Promise<ActionResult> {
    const { concurrency } = this.#action;
    return this.#start(undefined, origin, concurrency === 'ignore' ? 'queue' : concurrency);
  }

  async save(record: RecordSave, origin: Origin): Promise<ActionResult> {
    return this.#start(record.payload, origin, this.#action.concurrency === 'parallel' ? 'parallel' : 'queue', record);
  }

  #start(payload: unknown, origin: Origin, concurrency: Concurrency, record?: RecordSave): MaybePromise<ActionResult> {
    if (!this.#action.enabled || (concurrency === 'ignore' && this.#runs.size)) return BLOCKED;
    if (concurrency === 'restart') this.cancel();
    const turn = concurrency === 'queue' ? [...this.#runs].at(-1)?.ended : undefined;
    const [run, end] = this.#begin({ origin, turn, record });

    const result = orElse(
      () => {
        checkFollowers(this.#action);
        run.work = record?.work ?? this.#action.behaviour.capture?.();
        run.edit = record?.edit;
        run.input = record ? undefined : this.#chooseInput(origin);
        // With an input the holds wait for it, because a field that is disabled would not be validated.
        if (run.input) return this.#submit(run, run.input);
        this.#hold(run);
        return this.#confirm(run, payload === undefined ? this.#action.behaviour.payload?.() : payload);
      },
      (error): ActionResult => ({ status: 'failed', error }),
    );
    return andThen(result, (result) => {
      end();
      return this.#conclude(run, result);
    });
  }

  #begin(start: Pick<Run, 'origin' | 'turn' | 'record'>): [Run, end: () => void] {
    let markEnded!: (after?: Promise<void>) => void;
    const run: Run = {
      ...start,
      controller: new AbortController(),
      ended: new Promise((resolve) => (markEnded = resolve)),
    };
    this.#runs.add(run);
    this.running.value = true;
    const end = () =>
      batch(() => {
        run.release?.();
        this.#runs.delete(run);
        this.running.value = this.#runs.size > 0;
        if (!this.#runs.size) this.progress.value = null;
        markEnded(run.turn);
      });
    return [run, end];
  }

  #enabler(source: EnablerSource | undefined, { origin }: Run): Enabler | undefined {
    const { repository, owner } = this.#action;
    return source === undefined ? undefined : createEnabler(source, { repository, origin: owner ?? origin.source });
  }

  #hold(run: Run): void {
    const { behaviour, label } = this.#action;
    run.release ??= this.#enabler(behaviour.disables, run)?.hold(translate(messages.waitFor({ label }), pageLocale()));
  }

  /** A form submits once at a time, so it gives its model only when the run's turn has come. */
  #submit(run: Run, input: ActionInput): MaybePromise<ActionResult> {
    const send = async (value: unknown, edit?: RecordEdit) => {
      run.edit = edit;
      return this.#confirm(run, value);
    };
    return andThen(run.turn, () => (run.controller.signal.aborted ? CANCELLED : input.submit(send)));
  }

  #chooseInput({ source }: Origin): ActionInput | undefined {
    const inputs = this.#inputs.peek();
    if (inputs.length < 2) return inputs[0];
    const claims = inputs.map((input) => ({ input, claim: input.claim(source) }));
    const [best, second] = claims.sort((a, b) => b.claim - a.claim);
    if (best!.claim > second!.claim) return best!.input;
    throw new UsageError(
      `Several forms name the action "${this.#action.name}", and none holds its control or the focus.`,
    );
  }

  #confirm(run: Run, given: unknown): MaybePromise<ActionResult> {
    const { confirm, steps } = this.#action.behaviour;
    run.batch = steps && new Batch(steps(run.input && { payload: given, edit: run.edit }));
    // Each item has a payload of its own. The question and the toast get the first.
    const payload = run.batch ? run.batch.steps[0]?.payload : given;
    const ask = () => inWords((typeof confirm === 'function' ? confirm(payload) : confirm) ?? '');
    const question = ask();
    const workInTurn = () => andThen(run.turn, () => this.#work(run, payload));
    if (!question) return workInTurn();
    // A question that has changed meanwhile is about something else, which nobody has confirmed.
    return askToConfirm(this.#action, question, run.origin).then((yes) =>
      yes && ask() === question ? workInTurn() : BLOCKED,
    );
  }

  #work(run: Run, payload: unknown): MaybePromise<ActionResult> {
    const action = this.#action;
    const { signal } = run.controller;
    if (signal.aborted) return CANCELLED;
    this.#hold(run);
    const { label } = action;
    const checked = requestedState(action);
    const swapChecked = toggle(action, checked);
    const progress = (fraction: number | null) => {
      if (signal.aborted || !this.#runs.has(run)) return;
      this.progress.value = clampProgress(fraction);
    };

    const context = { ...run.origin, payload, signal, progress, checked, edit: run.edit };
    const result = run.batch
      ? this.#attemptEach(run, run.batch, context)
      : this.#attempt(run, context, () => (run.work ? run.work(context) : perform(action, context)));

    return andThen(result, (result) => {
      if (result.status === 'done') {
        // Before a form closes its dialog, which a sign-in takes as the sign that its token is there.
        this.result.value = result.value;
        if (run.record) run.record.stored();
        else noteRun();
        enrol(action, label, context, result.value, swapChecked);
        // Only a form's next run is a second try. That of another action may be about another item.
        if (run.input && !run.batch) withdrawFailure(action);
        announceEnd(action.behaviour.successMessage?.(result.value, payload), 'success');
      }
      // After a restart, the state is the newer run's.
      else if ([...this.#runs].at(-1) === run) swapChecked();
      return result;
    });
  }

  /** Fires `g-action`, and does the work together with any that listeners add. */
  #attempt(run: Run, context: RunContext, ownWork: () => unknown): MaybePromise<ActionResult> {
    const { proceed, work } = announceRun(this.#action, context.payload, run.origin);
    const own = () => (proceed ? ownWork() : undefined);
    // A listener that cancels the event and adds work has replaced the action's own.
    const everything = async () =>
      (await Promise.all([(async () => own())(), ...work])).find((value) => value !== undefined);
    return proceed || work.length ? outcomeOf(work.length ? everything : own, context.signal) : CANCELLED;
  }

  async #attemptEach(run: Run, batch: Batch, context: RunContext): Promise<ActionResult> {
    const action = this.#action;
    const attempt = ({ payload, run: work }: Step) => {
      const own = { ...context, payload, progress: () => {} };
      return this.#attempt(run, own, () => work?.(own));
    };
    announceProgress(action);
    const result = await outcomeOf(() => batch.run(attempt, context), context.signal);
    if (result.status === 'cancelled') {
      const counts = { label: action.label, done: batch.values.length, total: batch.steps.length };
      announceEnd(eachMessages.cancelled(counts), 'info');
    }
    return result;
  }

  #conclude(run: Run, result: ActionResult): MaybePromise<ActionResult> {
    const action = this.#action;
    const { origin, input } = run;
    try {
      if (result.status !== 'blocked') this.#enabler(action.behaviour.enables, run)?.apply(true);
    } catch (error) {
      report(`"enables" of action "${action.name}"`, error);
    }
    if (result.status === 'done' || 'error' in result) this.error.value = result.error;
    if ('error' in result) announceFailure(action, result.error, origin, input?.shows?.(result.error));
    // Items that have succeeded have changed something, however the others have ended.
    const succeeded = result.status === 'done' || !!run.batch?.values.length;
    return succeeded && action.then.length ? runFollowers(action, origin).then(() => result) : result;
  }
}
