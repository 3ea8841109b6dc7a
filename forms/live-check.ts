import { Newest } from '../core/newest.js';
import { computed, Revision, signal, untracked } from '../core/signals.js';
import type { Derived } from './caches.js';
import { checkValue, NONE, UNCHECKED, type Findings } from './pipeline.js';
import type { Issue, Rule, ValidationContext } from './types.js';

/** What to check, and with what. */
export interface Subject<Value> extends Omit<ValidationContext, 'signal'> {
  readonly value: Value;
  readonly validators: readonly Rule<Value>[];
}

/**
 * What a validator reads after an `await` is out of reach of the signals' own tracking. This makes the current
 * computation depend on each path that is later given to the returned function.
 */
function followReads(get: ValidationContext['get']): (path: string, value: unknown) => void {
  const reads = signal<readonly (readonly [string, unknown])[]>(NONE);
  void computed(() => reads.value.some(([path, value]) => !Object.is(get(path), value))).value;
  return (path, value) => (reads.value = [...reads.peek(), [path, value]]);
}

/** Runs validators when asked, and again once a signal that they read has changed. Only the newest run counts. */
export class LiveCheck<Value> {
  readonly #subject: () => Subject<Value> | undefined;
  readonly #attempts = new Revision();
  readonly #answer = signal<{ run: Findings; issues: readonly Issue[] }>();
  readonly #run: Derived<Findings | undefined>;
  readonly #newest = new Newest();
  #kept?: [output: unknown];

  /** `subject` gives `undefined` while there is nothing to check. */
  constructor(subject: () => Subject<Value> | undefined, derive: <T>(compute: () => T) => Derived<T> = computed) {
    this.#subject = subject;
    this.#run = derive(() => this.#start());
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

  /** What a schema has made of the value, if one has accepted it. */
  get kept(): readonly [output: unknown] | undefined {
    return this.pending ? undefined : this.#kept;
  }

  /** Runs again if a validator failed to answer, as it does when the network is down. */
  retry(): void {
    if (this.issues.includes(UNCHECKED)) this.#attempts.bump();
  }

  #start(): Findings | undefined {
    this.#attempts.track();
    const attempt = untracked(() => this.#newest.start());
    this.#kept = undefined;
    const subject = this.#subject();
    if (!subject) return undefined;

    let noteLateRead: ReturnType<typeof followReads> | undefined;
    const run = checkValue(subject.value, subject.validators, {
      locale: subject.locale,
      get(path) {
        const value = subject.get(path);
        noteLateRead?.(path, value);
        return value;
      },
      keep: (output) => {
        if (!attempt.aborted) this.#kept = [output];
      },
      get signal() {
        return attempt.signal;
      },
    });
    if (run.later) noteLateRead = followReads(subject.get);
    void run.later?.then((issues) => {
      if (!attempt.aborted) this.#answer.value = { run, issues };
    });
    return run;
  }
}
