/**
 * Work of which only the newest run counts.
 *
 * Answers may arrive in any order, and an old one must never overwrite a newer one. So starting a run aborts the one
 * before it, and whoever has waited for something asks whether the run is `aborted` before using the result.
 */
import { batch, signal } from './signals.js';

export class Run {
  #aborted = false;
  #controller?: AbortController;

  get aborted(): boolean {
    return this.#aborted;
  }

  /** Made on demand, since most validators never ask for it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  abort(): void {
    this.#aborted = true;
    this.#controller?.abort();
  }
}

export class Newest {
  #run?: Run;

  /** The run that counts, if one has been started and not aborted. */
  get current(): Run | undefined {
    return this.#run;
  }

  start(): Run {
    this.abort();
    this.#run = new Run();
    return this.#run;
  }

  abort(): void {
    const run = this.#run;
    this.#run = undefined;
    run?.abort();
  }
}

/** `Newest` for async work that ends in a value or a failure, with an observable `busy`. */
export class NewestTask {
  readonly #newest = new Newest();
  readonly #busy = signal(false);
  #done?: Promise<void>;

  get busy(): boolean {
    return this.#busy.value;
  }

  /** Resolves when the run that was started last has ended. */
  get done(): Promise<void> | undefined {
    return this.#done;
  }

  /**
   * Starts `work` at once. Unless another run has begun meanwhile, it ends in `receive`, or in `fail` if either of the two
   * throws. `busy` turns false in the same batch.
   */
  run<T>(
    work: (signal: AbortSignal) => PromiseLike<T>,
    receive: (value: T) => void,
    fail: (error: unknown) => void,
  ): void {
    const run = this.#newest.start();
    const finish = (apply: () => void) => {
      if (run.aborted) return;
      batch(() => {
        this.#busy.value = false;
        apply();
      });
    };
    const attempt = async () => {
      try {
        const value = await work(run.signal);
        finish(() => receive(value));
      } catch (error) {
        finish(() => fail(error));
      }
    };
    this.#busy.value = true;
    this.#done = attempt();
  }

  abort(): void {
    this.#newest.abort();
    this.#busy.value = false;
  }
}
