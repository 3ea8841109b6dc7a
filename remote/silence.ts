import { UsageError } from '../core/diagnostics.js';
import { Failure } from '../core/failure.js';
import { httpMessages } from './messages.js';

export const DEFAULT_TIMEOUT_MS = 30_000;

/** A longer timer would fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export function checkTimeout(timeout: number): void {
  if (!(timeout >= 0)) throw new UsageError('"timeout" must be a number of milliseconds.');
}

/** A time-out that only counts silence, so that a long transfer which makes progress is never cut off. */
export class SilenceTimer {
  readonly #controller = new AbortController();
  #timer?: ReturnType<typeof setTimeout>;

  /** With 0 milliseconds it never runs out. */
  constructor(readonly milliseconds: number) {}

  /** Aborts when the time has run out, with a `Failure` that says so. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Starts the time anew, with some extra milliseconds for work that cannot be watched. */
  restart(extra = 0): void {
    this.stop();
    if (!this.milliseconds) return;
    const runOut = () => this.#controller.abort(new Failure(httpMessages.timeout()));
    this.#timer = setTimeout(runOut, Math.min(this.milliseconds + extra, MAX_TIMER_MS));
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
