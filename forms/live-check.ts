import { computed, Revision, signal, untracked } from '../core/signals.js';
import { checkValue, NONE, UNCHECKED, type Findings } from './pipeline.js';
import type { Issue, ValidationContext, Validator } from './types.js';

/** What to check, and with what. */
export interface Subject<Value> extends Omit<ValidationContext, 'signal'> {
  readonly value: Value;
  readonly validators: readonly Validator<Value>[];
}

/** Runs validators when asked, and again once a signal that they read has changed. Only the newest run counts. */
export class LiveCheck<Value> {
  readonly #subject: () => Subject<Value> | undefined;
  readonly #attempts = new Revision();
  readonly #answer = signal<{ run: Findings; issues: readonly Issue[] }>();
  readonly #run = computed(() => this.#start());
  #abort?: () => void;

  /** `subject` gives `undefined` while there is nothing to check. */
  constructor(subject: () => Subject<Value> | undefined) {
    this.#subject = subject;
  }

  get issues(): readonly Issue[] {
    const run = this.#run.value;
    if (!run) return NONE;
    return run.later && !this.pending ? [...run.issues, ...this.#answer.value!.issues] : run.issues;
  }

  get pending(): boolean {
    const run = this.#run.value;
    return !!run?.later && this.#answer.value?.run !== run;
  }

  /** Runs again if a validator failed to answer, as it does when the network is down. */
  retry(): void {
    if (this.issues.includes(UNCHECKED)) this.#attempts.bump();
  }

  #start(): Findings | undefined {
    this.#attempts.track();
    untracked(() => this.#abort?.());
    const subject = this.#subject();
    if (!subject) return undefined;

    // Made on demand: few validators ask for it.
    let controller: AbortController | undefined;
    let aborted = false;
    this.#abort = () => {
      aborted = true;
      controller?.abort();
    };
    const run = checkValue(subject.value, subject.validators, {
      locale: subject.locale,
      get: subject.get,
      get signal() {
        return aborted ? AbortSignal.abort() : (controller ??= new AbortController()).signal;
      },
    });
    void run.later?.then((issues) => aborted || (this.#answer.value = { run, issues }));
    return run;
  }
}
