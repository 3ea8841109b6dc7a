import { createContext } from '@lit/context';
import type { Field } from '../../forms/field.js';

/** What a field can ask of the `<g-form>` around it. A group of fields may provide its own, and pass the calls on. */
export interface FormHost {
  /** Makes `field` part of the form under `name`, until the returned function is called. Observable. */
  join(name: string, field: Field, element: HTMLElement): () => void;
  /** Enter was pressed in a field. Returns false to leave that to the field's native form. */
  submitFrom(element: HTMLElement, event: Event): boolean;
}

export const formContext = createContext<FormHost>(Symbol.for('guiraffe.formContext'));
