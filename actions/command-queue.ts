import { report, UsageError } from '../core/diagnostics.js';
import { warnOnLeave } from '../core/leave-warning.js';
import { batch, signal } from '../core/signals.js';
import { BLOCKED, CANCELLED, clampProgress, outcomeOf } from './run/outcome.js';
import type { ActionResult, Command, RunContext } from './types.js';

export interface CommandQueueOptions {
  /** Has the browser ask before the page is left while commands are pending. */
  readonly warnOnLeave?: boolean;
}

interface Job {
  readonly command: Command;
  /** The run of the action that submitted it, which then answers for a failure. */
  readonly run?: RunContext;
  readonly controller: AbortController;
  readonly resolve: (result: ActionResult) => void;
}

/** Runs commands one at a time, in the order in which they were submitted. */
export class CommandQueue {
  readonly #options: CommandQueueOptions;
  /** The first is the one that runs. */
  readonly #jobs = new Set<Job>();
  readonly #pending = signal(0);
  readonly #progress = signal<number | null>(null);
  #drained?: Promise<void>;
  #closed = false;

  constructor(options: CommandQueueOptions = {}) {
    this.#options = options;
  }

  /** How many commands are running or waiting. Observable. */
  get pending(): number {
    return this.#pending.value;
  }

  /** That of the running command: from 0 to 1, or `null`. Observable. */
  get progress(): number | null {
    return this.#progress.value;
  }

  /** Resolves as `Action.execute` does, and is `blocked` after a shutdown. A failure with no `onError` is logged. */
  submit<Value>(command: Command<undefined, Value>): Promise<ActionResult<Value>> {
    return this.submitFor(undefined, command as Command) as Promise<ActionResult<Value>>;
  }

  /** @internal */
  submitFor(run: RunContext | undefined, command: Command): Promise<ActionResult> {
    if (typeof command?.execute !== 'function') throw new UsageError('A command needs an "execute" method.');
    if (this.#closed) return Promise.resolve(BLOCKED);
    return new Promise((resolve) => {
      const job = { command, run, resolve, controller: new AbortController() };
      run?.signal.addEventListener('abort', () => this.#abort(job));
      this.#jobs.add(job);
      this.#pending.value = this.#jobs.size;
      if (this.#jobs.size === 1) this.#drained = this.#drain();
    });
  }

  /** Takes no more commands, and resolves when none is left. With `now`, aborts the running one and drops the rest. */
  async shutdown({ now = false } = {}): Promise<void> {
    this.#closed = true;
    if (now) for (const job of [...this.#jobs]) this.#abort(job);
    await this.#drained;
  }

  #abort(job: Job): void {
    const [running] = this.#jobs;
    job.controller.abort();
    if (job !== running) this.#finish(job, CANCELLED);
  }

  #finish(job: Job, result: ActionResult): void {
    this.#jobs.delete(job);
    this.#pending.value = this.#jobs.size;
    job.resolve(result);
  }

  async #drain(): Promise<void> {
    const stopWarning = this.#options.warnOnLeave ? warnOnLeave() : undefined;
    for (let [job] = this.#jobs; job;) {
      const [current, result] = [job, await this.#run(job)];
      // The next job is taken before observers hear of this one's end, so that one they submit starts only once.
      batch(() => {
        this.#progress.value = null;
        this.#finish(current, result);
        [job] = this.#jobs;
      });
    }
    stopWarning?.();
  }

  async #run({ command, run, controller: { signal } }: Job): Promise<ActionResult> {
    let active = true;
    const progress = (fraction: number | null) => {
      if (!active) return;
      this.#progress.value = clampProgress(fraction);
      run?.progress(fraction);
    };
    const result = await outcomeOf(() => command.execute({ payload: undefined, ...run, signal, progress }), signal);
    active = false;
    if ('error' in result) {
      if (command.onError) await attempt('onError', () => command.onError!(result.error));
      else if (!run) report('A command failed', result.error, result.error);
    }
    await attempt('onFinally', () => command.onFinally?.(result));
    return result;
  }
}

/** A hook that throws must not stall the queue. */
async function attempt(name: string, hook: () => unknown): Promise<void> {
  try {
    await hook();
  } catch (error) {
    report(`"${name}" of a command`, error, error);
  }
}
