import { signal } from '../../core/signals.js';
import type { Form } from '../../forms/form.js';
import { submitAs } from '../base/field/form/form-owner.js';
import type { GForm } from './form.js';

const holding = new WeakSet<HTMLFormElement>();

/** Lets a native form's `submit` event pass only if `model` is valid. One that has to wait for checks is repeated, once. */
function guardSubmit(event: SubmitEvent, model: Form, onInvalid: () => void): void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  if (submitter?.hasAttribute('formnovalidate')) return;
  model.setErrors({});
  model.reveal();
  if (model.valid && !model.validating && !holding.has(form)) return void (model.rejected.value = false);

  event.preventDefault();
  event.stopImmediatePropagation();
  if (holding.has(form)) return;
  holding.add(form);
  void model.validate().then((valid) =>
    // A form ignores a request to submit until its `submit` event is over.
    setTimeout(() => {
      holding.delete(form);
      if (!valid) onInvalid();
      else if (submitter) submitAs(submitter, form);
      else HTMLFormElement.prototype.requestSubmit.call(form);
    }),
  );
}

interface Hooks {
  holds(target: EventTarget | undefined): boolean;
  /** Called before a submit is checked. */
  prepare(): void;
  onInvalid(): void;
}

/** Answers the events of a native `<form>` inside a `<g-form>`. */
export class NativeForm {
  readonly #host: GForm;
  readonly #hooks: Hooks;
  readonly #leaving = signal(false);
  #resetting = false;
  #refusal?: ReturnType<typeof setTimeout>;

  constructor(host: GForm, hooks: Hooks) {
    this.#host = host;
    this.#hooks = hooks;
    host.addEventListener('submit', (event) => this.#onSubmit(event), true);
    host.addEventListener('invalid', (event) => this.#onInvalid(event), true);
    host.addEventListener('reset', (event) => this.#onReset(event), true);
    host.addEventListener('input', () => (this.#leaving.value = false), true);
  }

  /** Whether the browser has been left to submit the edits, so that leaving the page loses none. Observable. */
  get leaving(): boolean {
    return this.#leaving.value;
  }

  reset(): void {
    const form = this.#host.querySelector('form');
    this.#resetting = true;
    if (form) HTMLFormElement.prototype.reset.call(form);
    this.#resetting = false;
  }

  #onSubmit(event: SubmitEvent): void {
    if (!this.#hooks.holds(event.target ?? undefined)) return;
    this.#hooks.prepare();
    if (this.#host.action) {
      event.preventDefault();
      return void this.#host.submit({ event });
    }
    guardSubmit(event, this.#host.form, this.#hooks.onInvalid);
    this.#leaving.value = !event.defaultPrevented;
    setTimeout(() => event.defaultPrevented && (this.#leaving.value = false));
  }

  /** The form has refused the user's submit by itself, so that no `submit` event follows. */
  #onInvalid(event: Event): void {
    clearTimeout(this.#refusal);
    this.#refusal = setTimeout(() => event.defaultPrevented && void this.#host.validate());
  }

  /** After the event, native controls return to their attributes, where they should return to the record. */
  #onReset(event: Event): void {
    if (this.#resetting || !this.#hooks.holds(event.target ?? undefined)) return;
    setTimeout(() => event.defaultPrevented || this.#host.form.reset());
  }
}
