import type { Form } from '../../forms/form.js';
import { submitAs } from '../base/form-owner.js';

const holding = new WeakSet<HTMLFormElement>();

/** Lets a native form's `submit` event pass only if `model` is valid. One that has to wait for checks is repeated, once. */
export function guardSubmit(event: SubmitEvent, model: Form, onInvalid: () => void): void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  if (submitter?.hasAttribute('formnovalidate')) return;
  model.setErrors({});
  model.reveal();
  if (model.valid && !model.validating && !holding.has(form)) return;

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
