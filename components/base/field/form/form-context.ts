import { createContext } from '@lit/context';
import type { Field } from '../../../../forms/field.js';
import type { Form } from '../../../../forms/form.js';

/** What the groups around a field add to its call. */
export interface Nesting {
  /** The row of a field array, which takes the field in place of the whole form. */
  readonly row?: Form;
  /** The paths of the named groups inside that row or form, innermost first. */
  readonly groups?: readonly string[];
}

/** Shows a field as its label and its value in words, while the field has the state `as-text`. */
export type TextView = (field: HTMLElement, label: string, shown: string | boolean) => void;

/** What a field can ask of the `<g-form>` around it. A group of fields may provide its own, and pass the calls on. */
export interface FormHost {
  /** Makes `field` part of the form under `name`, until the returned function is called. Observable. */
  join(name: string, field: Field, element: HTMLElement, nesting?: Nesting): () => void;
  /** False for a group that is in no `<g-form>`. Observable. */
  hasForm(): boolean;
  /** Enter was pressed in a field. Returns false to leave that to the field's native form. */
  submitFrom(element: HTMLElement, event: Event): boolean;
  /** @internal Only a read-only form has one. Observable. */
  textView?(): TextView | undefined;
}

export const formContext = createContext<FormHost>(Symbol.for('guiraffe.formContext'));

/** The key under which a field element has its model. */
export const fieldOf = Symbol.for('guiraffe.field');

export interface FieldHolder {
  readonly [fieldOf]: Pick<Field, 'parsed' | 'value' | 'raw'>;
}
