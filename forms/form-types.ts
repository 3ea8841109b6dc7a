import type { Field } from './field.js';
import type { BindingStrategy, FieldEventType, Rule } from './types.js';

export interface FormOptions<Model> {
  /** See `Form.validators`. */
  readonly validators?: readonly Rule<Model>[];
  /** For the form's own messages, and the fields of `addField`. Defaults to the page's. */
  readonly locale?: string;
  /** Replaces the reading and writing of paths. */
  readonly binding?: BindingStrategy<Model>;
}

export interface FormEvent {
  readonly type: FieldEventType;
  /** The whole path of the field. */
  readonly name: string;
  readonly field: Field;
}
