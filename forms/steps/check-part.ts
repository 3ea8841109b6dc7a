/** Validates some of a form's fields, while the others may still be empty. */
import { batch, when } from '../../core/signals.js';
import type { Member } from '../draft.js';
import type { Form } from '../form.js';
import { checkValue, NONE } from '../pipeline.js';
import { place } from '../placement.js';

const isReady = ({ field }: Member) => !field.active || (field.passes && !field.validating);

/**
 * A form's rules wait until every field passes, since a validator may count on that. A schema takes any value, so it
 * can be asked sooner. What it holds against the fields outside `part` is left for later.
 */
async function applySchemas(form: Form, part: () => readonly Member[], signal: AbortSignal): Promise<void> {
  const schemas = form.validators.filter((rule) => '~standard' in rule);
  const { value, locale } = form;
  const { issues, later } = checkValue(value, schemas, { locale, signal, get: () => undefined });
  const found = later ? [...issues, ...(await later)] : issues;
  if (signal.aborted) return;
  if (value !== form.value) return applySchemas(form, part, signal);
  const placement = place(found, form.members);
  for (const { field } of part()) field.setIssues(placement.get(field) ?? NONE);
}

/** Shows the messages of the fields in `part`, waits for their checks, and says whether they are valid. */
export async function checkPart(form: Form, part: () => readonly Member[], signal: AbortSignal): Promise<boolean> {
  batch(() => {
    // As at a submit, the server's errors go: an edit of another field may have answered them.
    for (const { field } of part()) field.setIssues(NONE);
    for (const { field } of part()) field.sync();
    for (const { field } of part()) field.reveal();
  });
  // Once every field is ready, all that is still at work is the form's own rules.
  await when(() => !part().some(({ field }) => field.validating) && !(form.members.every(isReady) && form.validating));
  if (part().every(isReady) && !form.members.every(isReady)) await applySchemas(form, part, signal);
  if (signal.aborted) return false;
  // A field may have arrived or been edited meanwhile.
  if (part().some(({ field }) => field.validating)) return checkPart(form, part, signal);
  const invalid = part().filter(({ field }) => !field.valid);
  for (const { field } of invalid) field.reveal();
  return !invalid.length;
}
