import { parsePath, setPaths, type PathSegments } from '../core/path.js';
import { computed, Revision } from '../core/signals.js';
import type { Field } from './field.js';

export interface Member {
  /** Empty for a field that is validated, but is no part of the model. */
  readonly name: string;
  readonly path: PathSegments;
  readonly field: Field;
}

/** The fields of a submit, with the values that they had. */
export type Sent = readonly (Member & { readonly value: unknown })[];

/** The fields of a form, in the order of their arrival. Reads are observable. */
export class Members {
  readonly #members = new Set<Member>();
  readonly #revision = new Revision();
  readonly #all = computed(() => (this.#revision.track(), [...this.#members]));
  readonly #byName = computed(() => new Map(this.all.map(({ name, field }) => [name, field])));

  get all(): readonly Member[] {
    return this.#all.value;
  }

  get names(): string[] {
    return this.all.map(({ name }) => name).filter(Boolean);
  }

  /** The fields whose value counts. That of an inactive one does too, unless it is bad. */
  get accepted(): Member[] {
    return this.all.filter(({ field }) => field.active || (field.passes && !field.validating));
  }

  /** Of namesakes, the latest. */
  find(name: string): Field | undefined {
    return name ? this.#byName.value.get(name) : undefined;
  }

  /** Throws for a name that is no path. */
  add(name: string, field: Field): Member {
    const member = { name, field, path: name ? parsePath(name) : [] };
    this.#members.add(member);
    this.#revision.bump();
    return member;
  }

  delete(member: Member): void {
    this.#members.delete(member);
    this.#revision.bump();
  }

  /** A copy of `record` with the values of the fields. */
  writeTo<Model>(record: Model): Model {
    return setPaths(
      record,
      this.accepted.filter(({ name }) => name).map(({ path, field }) => [path, field.value]),
    );
  }
}
