import { batch, computed, effect, signal, untracked } from '../../core/signals.js';
import type { Member } from '../draft.js';
import type { Field } from '../field.js';
import type { Form } from '../form.js';
import { isError } from '../pipeline.js';
import { checkPart } from './check-part.js';

export interface Step {
  /** Observable. */
  readonly skipped: boolean;
}

/** What came of `next`. It is `dropped` on the last step, during another check, and when its step has been left. */
export type Outcome = 'moved' | 'invalid' | 'dropped';

const showsError = ({ field }: Member) => field.shownMessages.some(isError);

/** Leads through a form, one step at a time. The values stay in the form, so no move loses any. Reads are observable. */
export class Steps<S extends Step> {
  readonly #holds: (step: S, field: Field) => boolean;
  readonly #all = signal<readonly S[]>([]);
  readonly #form = signal<Form>();
  /** The step that was last gone to. Until there is one, the first is current, however late that arrives. */
  readonly #chosen = signal<{ step?: S; index?: number }>({});
  readonly #check = signal<AbortController>();

  readonly #current = computed(() => {
    const all = this.#all.value;
    const { step: chosen, index = chosen ? all.indexOf(chosen) : 0 } = this.#chosen.value;
    // A step that is skipped or removed gives way to the one after it.
    return all.slice(index).find((step) => !step.skipped) ?? this.shown.at(-1);
  });

  /** `holds` says whether a field stands in a step. */
  constructor(holds: (step: S, field: Field) => boolean) {
    this.#holds = holds;
  }

  get all(): readonly S[] {
    return this.#all.value;
  }
  set all(steps: readonly S[]) {
    const before = this.#all.peek();
    if (steps.length === before.length && steps.every((step, index) => step === before[index])) return;
    const chosen = this.#chosen.peek();
    batch(() => {
      this.#all.value = steps;
      // Of a step that has been removed, only the place is kept.
      if (chosen.step && !steps.includes(chosen.step)) this.#chosen.value = { index: before.indexOf(chosen.step) };
    });
  }

  /** The steps that are not skipped. */
  get shown(): readonly S[] {
    return this.all.filter((step) => !step.skipped);
  }

  get current(): S | undefined {
    return this.#current.value;
  }

  /** The place of the current step in `shown`. */
  get index(): number {
    return this.shown.indexOf(this.current!);
  }

  get isLast(): boolean {
    return this.current === this.shown.at(-1);
  }

  /** Whether `next` is waiting for its checks. */
  get checking(): boolean {
    return !!this.#check.value;
  }

  /** Works on `form` until the returned function is called. Its resets and loads lead back to the first step. */
  follow(form: Form): () => void {
    this.#form.value = form;
    let restarts = form.restarts.peek();
    const stop = effect(() => {
      if (restarts !== form.restarts.value) this.open(undefined);
      restarts = form.restarts.value;
      if (form.rejected.value) untracked(() => this.#openFirstError());
    });
    return () => {
      stop();
      this.#dropCheck();
      this.#form.value = undefined;
    };
  }

  membersOf(step: S): readonly Member[] {
    return this.#form.value?.members.filter(({ field }) => this.#holds(step, field)) ?? [];
  }

  /** Whether one of the step's fields shows an error. */
  hasError(step: S): boolean {
    return !!this.#form.value?.members.some((member) => showsError(member) && this.#holds(step, member.field));
  }

  /** Goes to a step without any check; with `undefined`, to the first. */
  open(step: S | undefined): void {
    batch(() => {
      this.#dropCheck();
      this.#chosen.value = { step };
    });
  }

  /** Validates the current step, and goes on if it is valid. */
  async next(): Promise<Outcome> {
    const step = this.current;
    const form = this.#form.value;
    if (!step || this.isLast || this.checking) return 'dropped';
    const check = new AbortController();
    this.#check.value = check;
    const valid = !form || (await checkPart(form, () => this.membersOf(step), check.signal));
    if (check.signal.aborted) return 'dropped';
    this.#dropCheck();
    if (step !== this.current) return 'dropped';
    // The lists of errors show while the form counts as rejected.
    if (form) form.rejected.value = !valid || (form.rejected.value && form.members.some(showsError));
    if (!valid) return 'invalid';
    this.open(this.shown[this.index + 1] ?? step);
    return 'moved';
  }

  #dropCheck(): void {
    this.#check.peek()?.abort();
    this.#check.value = undefined;
  }

  #openFirstError(): void {
    const failed = this.shown.filter((step) => this.hasError(step));
    if (failed.length && !failed.includes(this.current!)) this.open(failed[0]);
  }
}
