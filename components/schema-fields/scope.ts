import { ContextProvider } from '@lit/context';
import { untracked } from '../../core/signals.js';
import type { Field } from '../../forms/field.js';
import type { Form } from '../../forms/form.js';
import { prefixed, SELF } from '../../forms/names.js';
import type { Property, Text } from '../../forms/schema/plan.js';
import { formContext, type FormHost } from '../base/field/form/form-context.js';
import type { Company } from './company.js';

/** What the fields of one `<g-schema-fields>` share. Each function is observable. */
export interface Setting {
  readonly company: Company;
  outer(): FormHost | undefined;
  say(text: Text): string;
  /** The properties of the record that come first. */
  order(): readonly string[];
  /** Whether a property of the record gets its field here. */
  wants(key: string): boolean;
  /** Whether the page has a field of its own for a path; with `inPart`, also for one within it. */
  isWritten(name: string, inPart: boolean): boolean;
}

/** The form that some fields belong to: the whole one, or that of an object, a variant or a row. */
export class Scope {
  private constructor(
    readonly form: Form,
    readonly setting: Setting,
    private readonly parent: Scope | undefined,
    /** Where it is in the record. A row has no fixed place. */
    private readonly path: string | undefined,
  ) {}

  static of(form: Form, setting: Setting): Scope {
    return new Scope(form, setting, undefined, SELF);
  }

  /** Whether its fields are properties of the record itself. */
  get isTop(): boolean {
    return this.path === SELF;
  }

  /** Whether no server has its value yet. Observable. */
  get isNew(): boolean {
    return this.form.isNew || !!this.parent?.isNew;
  }

  /** The scope of a form below this one: at a name, or else in a row. */
  below(form: Form, name?: string): Scope {
    return new Scope(form, this.setting, this, this.path && name && prefixed(this.path, name));
  }

  /** Whether a property gets a field, which it does not if the page has one for it. Observable. */
  wants({ key, name, plan }: Property): boolean {
    if ((plan.readOnly && this.isNew) || (this.isTop && !this.setting.wants(key))) return false;
    return !this.path || !this.setting.isWritten(prefixed(this.path, name), plan.kind !== 'group');
  }

  /** An element that takes no part in the layout, and whose fields join this scope. */
  createContainer(): HTMLElement {
    const { outer } = this.setting;
    const container = document.createElement('div');
    container.style.display = 'contents';
    const host: FormHost = {
      join: (name, field, element) => this.join(name, field, element),
      hasForm: () => true,
      textView: () => outer()?.textView?.(),
      submitFrom: (element, event) => outer()?.submitFrom(element, event) ?? false,
    };
    new ContextProvider(container, { context: formContext, initialValue: host });
    return container;
  }

  /** Makes a field part of the form, until the returned function is called. Observable. */
  join(name: string, field: Field, element: HTMLElement): () => void {
    const { company, outer } = this.setting;
    company.made.add(field);
    const leave = outer()?.join(name, field, element, { row: this.parent && this.form });
    // A new variant takes over some of the stored one, and must not count the rest as missing from the record.
    if (this.parent && field.loaded?.value === undefined && untracked(() => this.form.isNew)) field.loaded = undefined;
    return leave ?? (() => {});
  }
}
