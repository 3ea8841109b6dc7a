import { batch, signal, untracked, when } from '../../core/signals.js';
import { counts, type Sent } from '../draft.js';
import type { Form } from '../form.js';
import type { SubmitResult } from '../types.js';
import { placeServerErrors } from './server-errors.js';
import type { Submission } from './submission.js';

/** @internal */
type Submitted = Pick<
  Form,
  'loads' | 'members' | 'rejected' | 'reveal' | 'setErrors' | 'submission' | 'valid' | 'validating'
>;

/** What a form keeps to itself, and lends to its submitter. */
export interface SubmitHooks {
  /** Counts resets and loads, so that a submit can tell that its draft is gone. */
  restarts(): number;
  /** Notes the values of the form and those below it, and gives the function that makes them their records. */
  noteRecords(): () => void;
}

const change = <T>(work: () => T): T => untracked(() => batch(work));

/** Takes a form through one submit at a time: the checks, the sending, and what its success or failure leaves behind. */
export class Submitter {
  readonly submitting = signal(false);
  readonly #form: Submitted;
  readonly #hooks: SubmitHooks;
  #shownFailure?: unknown;

  /** @internal */
  constructor(form: Submitted, hooks: SubmitHooks) {
    this.#form = form;
    this.#hooks = hooks;
  }

  /** Whether the fields show all that a failure of `submit` has to say. */
  shows(error: unknown): boolean {
    return !!error && error === this.#shownFailure;
  }

  /** Calls `send` at once, unless a validator is still at work. It never rejects. */
  async submit<Answer>(send: (submission: Submission) => Answer | PromiseLike<Answer>): Promise<SubmitResult<Answer>> {
    if (this.submitting.peek()) return { status: 'blocked' };
    const form = this.#form;
    const [restarts, loads] = [this.#hooks.restarts(), form.loads];
    const hasSameDraft = () => restarts === this.#hooks.restarts();
    const hasSameRecord = () => loads === form.loads;
    let sent: Sent = [];
    try {
      change(() => {
        this.submitting.value = true;
        form.setErrors({});
        form.reveal();
      });
      while (form.validating && hasSameDraft()) await when(() => !form.validating);
      if (!hasSameDraft()) return { status: 'blocked' };
      form.rejected.value = !form.valid;
      if (!form.valid) return { status: 'blocked' };

      sent = form.members.filter(counts).map((member) => ({ ...member, value: member.field.value }));
      const { submission } = form;
      const markSaved = this.#noteEdits(sent, submission);
      const value = await send(submission);
      if (hasSameRecord()) change(markSaved);
      return { status: 'done', value };
    } catch (cause) {
      const { error, shown } = change(() => placeServerErrors(cause, hasSameRecord() ? sent : []));
      this.#shownFailure = shown && error;
      if (hasSameDraft()) form.rejected.value = !form.valid;
      return { status: 'failed', error };
    } finally {
      this.submitting.value = false;
    }
  }

  /** Gives the function that makes what is sent now the record. What the user edits meanwhile stays an edit. */
  #noteEdits(sent: Sent, submission: Submission): () => void {
    const acceptRecords = this.#hooks.noteRecords();
    const edits = sent.filter(({ name, field }) => !field.loaded || submission.changes(name));
    // An edit that is out of reach and fails its rules is not sent. Left as it is, it would keep the form dirty for good.
    const unsent = this.#form.members
      .filter((member) => !counts(member))
      .map(({ field }) => ({ field, raw: field.raw }));
    return () => {
      for (const { field, raw } of unsent) if (field.dirty && field.raw === raw) field.reset();
      acceptRecords();
      for (const { field, value } of edits) {
        field.markSaved(value);
        field.loaded = undefined;
      }
    };
  }
}
