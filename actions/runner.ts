import { UsageError } from '../core/diagnostics.js';
import { andThen, orElse, type MaybePromise } from '../core/maybe-async.js';
import { batch, signal } from '../core/signals.js';
import type { Action } from './action.js';
import { announceFailure, announceRun, askToConfirm } from './announce.js';
import { checkFollowers, runFollowers } from './followers.js';
import { BLOCKED, CANCELLED, outcomeOf } from './outcome.js';
import { requestedState, toggle } from './toggle.js';
import type { ActionInput, ActionResult, Origin, Release } from './types.js';

interface Run {
  readonly controller: AbortController;
  readonly origin: Origin;
  readonly ended: Promise<void>;
  input?: ActionInput;
}

/**
 * Takes an action through a run: concurrency, input, confirmation, the `g-action` event, the work, and what follows.
 * Each step stays synchronous unless it has to wait, so work that is synchronous is over when `execute` returns.
 */
export class Runner {
  readonly running = signal(false);
  readonly progress = signal<number | null>(null);

  readonly #action: Action;
  readonly #runs = new Set<Run>();
  readonly #inputs = new Set<ActionInput>();

  constructor(action: Action) {
    this.#action = action;
  }

  addInput(input: ActionInput): Release {
    this.#inputs.add(input);
    return () => void this.#inputs.delete(input);
  }

  cancel(): void {
    for (const { controller } of [...this.#runs]) controller.abort();
  }

  async execute(payload: unknown, origin: Origin, concurrency = this.#action.concurrency): Promise<ActionResult> {
    if (!this.#action.enabled || (concurrency === 'ignore' && this.#runs.size)) return BLOCKED;
    if (concurrency === 'restart') this.cancel();
    const turn = concurrency === 'queue' ? [...this.#runs].at(-1)?.ended : undefined;
    const [run, end] = this.#begin(origin);

    const result = orElse(
      () => andThen(turn, () => this.#gather(run, payload)),
      (error): ActionResult => ({ status: 'failed', error }),
    );
    return andThen(result, (result) => {
      end();
      return this.#conclude(run, result);
    });
  }

  #begin(origin: Origin): [Run, end: () => void] {
    let markEnded!: () => void;
    const run: Run = {
      controller: new AbortController(),
      origin,
      ended: new Promise((resolve) => (markEnded = resolve)),
    };
    this.#runs.add(run);
    this.running.value = true;
    const end = () =>
      batch(() => {
        this.#runs.delete(run);
        this.running.value = this.#runs.size > 0;
        if (!this.#runs.size) this.progress.value = null;
        markEnded();
      });
    return [run, end];
  }

  /** Finds the payload: an input's, the caller's, or the action's own, in that order. */
  #gather(run: Run, payload: unknown): MaybePromise<ActionResult> {
    if (run.controller.signal.aborted) return CANCELLED;
    checkFollowers(this.#action);
    run.input = this.#chooseInput(run.origin);
    if (run.input) return run.input.submit(async (value) => this.#confirm(run, value));
    return this.#confirm(run, payload === undefined ? this.#action.behaviour.payload?.() : payload);
  }

  #chooseInput({ source }: Origin): ActionInput | undefined {
    if (this.#inputs.size < 2) return [...this.#inputs][0];
    const claims = [...this.#inputs].map((input) => ({ input, claim: input.claim(source) }));
    const [best, second] = claims.sort((a, b) => b.claim - a.claim);
    if (best!.claim > second!.claim) return best!.input;
    throw new UsageError(
      `Several forms name the action "${this.#action.name}", and none holds its control or the focus.`,
    );
  }

  #confirm(run: Run, payload: unknown): MaybePromise<ActionResult> {
    const { confirm } = this.#action.behaviour;
    const ask = () => (typeof confirm === 'function' ? confirm(payload) : confirm);
    const question = ask();
    if (!question) return this.#work(run, payload);
    // A question that has changed meanwhile is about something else, which nobody has confirmed.
    return askToConfirm(this.#action, question, run.origin).then((yes) =>
      yes && ask() === question ? this.#work(run, payload) : BLOCKED,
    );
  }

  #work(run: Run, payload: unknown): MaybePromise<ActionResult> {
    const action = this.#action;
    const { signal } = run.controller;
    if (signal.aborted) return CANCELLED;
    const checked = requestedState(action);
    const untoggle = toggle(action, checked);
    const progress = (fraction: number | null) => {
      if (signal.aborted || !this.#runs.has(run)) return;
      this.progress.value = Number.isFinite(fraction) ? Math.min(1, Math.max(0, fraction!)) : null;
    };

    const { proceed, work } = announceRun(action, payload, run.origin);
    const own = () =>
      proceed ? action.behaviour.run?.({ ...run.origin, payload, signal, progress, checked }) : undefined;
    // A listener that cancels the event and adds work has replaced the action's own.
    const everything = async () =>
      (await Promise.all([(async () => own())(), ...work])).find((value) => value !== undefined);
    const result = proceed || work.length ? outcomeOf(work.length ? everything : own, signal) : CANCELLED;

    return andThen(result, (result) => {
      // After a restart, the state is the newer run's.
      if (result.status !== 'done' && [...this.#runs].at(-1) === run) untoggle();
      return result;
    });
  }

  #conclude({ origin, input }: Run, result: ActionResult): MaybePromise<ActionResult> {
    const action = this.#action;
    if ('error' in result) announceFailure(action, result.error, origin, input?.shows?.(result.error));
    return result.status === 'done' && action.then.length ? runFollowers(action, origin).then(() => result) : result;
  }
}
