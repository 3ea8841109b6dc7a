/** Puts what a server holds against a record on the fields of a form. */
import { errorsText, fieldErrorsOf, type FieldError } from '../../remote/field-errors.js';
import { HttpError } from '../../remote/http-error.js';
import type { Field } from '../field.js';
import type { Sent } from '../draft.js';
import { dotted, nearestIn } from '../names.js';
import { issuesOf } from '../pipeline.js';

/** Finds the member that a server's name means. Case counts only among members whose names differ in nothing else. */
function finderOf(sent: Sent): (name: string) => Sent[number] | undefined {
  const exact = new Map(sent.map((member) => [dotted(member.name), member]));
  const anyCase = new Map([...exact].map(([name, member]) => [name.toLowerCase(), member]));
  return (name) => {
    const nearest = nearestIn(anyCase, name.toLowerCase());
    return nearest && (exact.get(name.slice(0, dotted(nearest.name).length)) ?? nearest);
  };
}

/** The same answer, explained by the errors that no field shows. */
function explainedBy(error: unknown, errors: readonly FieldError[]): HttpError {
  const { status, body } = error as HttpError;
  return Object.assign(new HttpError(status, { detail: errorsText(errors) }), { body, cause: error });
}

/** Puts each error on its field, if that still holds what was sent. Gives the failure to report, and if it is `shown`. */
export function placeServerErrors(error: unknown, sent: Sent): { error: unknown; shown: boolean } {
  const { status, body } = Object(error) as Partial<HttpError>;
  const find = finderOf(sent);
  const texts = new Map<Field, string[]>();
  const unplaced: FieldError[] = [];
  for (const item of fieldErrorsOf(status, body, (name) => !!find(name))) {
    const { field, value } = find(item.field) ?? {};
    if (field?.active && field.owner.value && field.value === value)
      texts.set(field, [...(texts.get(field) ?? []), item.text]);
    else unplaced.push(item);
  }
  for (const [field, list] of texts) field.setIssues(issuesOf(list));
  return unplaced.length ? { error: explainedBy(error, unplaced), shown: false } : { error, shown: texts.size > 0 };
}
