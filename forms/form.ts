import { unknownName, UsageError } from '../core/diagnostics.js';
import { pageLocale } from '../core/locale.js';
import type { Message } from '../core/messages.js';
import { getPath } from '../core/path.js';
import { batch, computed, effect, signal, untracked } from '../core/signals.js';
import { Field } from './field.js';
import { LiveCheck } from './live-check.js';
import { Members, type Member, type Sent } from './members.js';
import type { Path, ValueAt } from './paths.js';
import { describe, isError, issuesOf, NONE } from './pipeline.js';
import { placeServerErrors } from './server-errors.js';
import type { FieldEventType, FieldHandler, FieldMessage, FieldOptions, SubmitResult, Validator } from './types.js';

export interface FormOptions<Model> {
  /** See `Form.validators`. */
  readonly validators?: readonly Validator<Model>[];
  /** For the form's own messages, and the fields of `addField`. Defaults to the page's. */
  readonly locale?: string;
}

export interface FormEvent {
  readonly type: FieldEventType;
  readonly name: string;
  readonly field: Field;
}

/** Edits a draft of a record, which it never mutates. All that it tells is observable. */
export class Form<Model extends object = Record<string, unknown>> {
  readonly #members = new Members();
  readonly #record = signal<Model>();
  readonly #validators = signal<readonly Validator<Model>[]>(NONE);
  readonly #locale = signal<string>();
  readonly #submitting = signal(false);
  readonly #revealed = signal(false);
  readonly #listeners = new Set<(event: FormEvent) => void>();
  readonly #added = new Map<string, () => void>();
  /** The names under which fields have had the record, so that one which leaves and returns keeps its edits. */
  #served = new WeakMap<Field, string>();
  /** These count resets and loads, so that a submit can tell that its draft, or its record, is gone. */
  #draft = 0;
  #loads = 0;
  #shownFailure?: unknown;

  readonly #value = computed(() => this.#members.writeTo(this.#record.value ?? ({} as Model)));
  readonly #dirty = computed(() => this.#members.all.some(({ name, field }) => name && field.dirty));
  readonly #check = new LiveCheck<Model>(() => {
    const { validators } = this;
    const ready = ({ field }: Member) => !field.active || (field.passes && !field.validating);
    if (!validators.length || !this.#members.all.every(ready)) return undefined;
    return { value: this.value, validators, locale: this.locale, get: (path) => this.#get(path) };
  });
  readonly #ownMessages = computed(() => {
    const homeless = this.#check.issues.filter(({ field = '' }) => !this.#members.find(field)?.active);
    return describe(homeless, { locale: this.locale });
  });
  readonly #errors = computed(() =>
    this.#members.all
      .flatMap(({ name, field }): FieldMessage[] => field.messages.map((message) => ({ ...message, field: name })))
      .concat(this.#ownMessages.value)
      .filter(isError),
  );

  constructor({ validators = NONE, locale }: FormOptions<Model> = {}) {
    this.validators = validators;
    this.#locale.value = locale;
  }

  /** Rules over the whole model. They run once every field passes; an issue's `field` says where it shows. */
  get validators(): readonly Validator<Model>[] {
    return this.#validators.value;
  }
  set validators(validators: readonly Validator<Model>[]) {
    this.#validators.value = validators;
  }

  get locale(): string {
    return this.#locale.value ?? pageLocale();
  }
  set locale(locale: string) {
    this.#locale.value = locale;
  }

  /** The record with the values of the fields. Text that does not parse gives `null`. */
  get value(): Model {
    return this.#value.value;
  }

  get dirty(): boolean {
    return this.#dirty.value;
  }

  /** Whether no error is known. An async validator may still find one: see `validating`. */
  get valid(): boolean {
    return this.#members.all.every(({ field }) => field.valid) && !this.#ownMessages.value.some(isError);
  }

  get validating(): boolean {
    return this.#members.all.filter(({ field }) => field.validating).length > 0 || this.#check.pending;
  }

  get submitting(): boolean {
    return this.#submitting.value;
  }

  /** Every error, shown yet or not, each with its `field`. */
  get errors(): readonly FieldMessage[] {
    return this.#errors.value;
  }

  /** After `validate`, the messages of the form's validators that no field shows. */
  get shownMessages(): readonly FieldMessage[] {
    return this.#revealed.value ? this.#ownMessages.value : NONE;
  }

  /** @internal */
  get members(): readonly Member[] {
    return this.#members.all;
  }

  /** Binds a control to a path of the model. It replaces a field that was added under the same name. */
  addField<Name extends Path<Model>, Raw>(
    name: Name,
    handler: FieldHandler<Raw>,
    options: FieldOptions<ValueAt<Model, Name> | null, Raw> = {},
  ): Field<ValueAt<Model, Name> | null, Raw> {
    const field = new Field(handler, { label: name, locale: this.#locale.peek(), ...options });
    const detach = this.attach(name, field as Field);
    this.removeField(name);
    this.#added.set(name, () => (detach(), field.dispose()));
    return field;
  }

  /** Undoes `addField`, and says whether there was such a field. */
  removeField(name: Path<Model>): boolean {
    this.#added.get(name)?.();
    return this.#added.delete(name);
  }

  /** @internal Takes in a field that lives on without the form, until the returned function is called. */
  attach(name: string, field: Field): () => void {
    return this.#change(() => {
      const member = this.#members.add(name, field);
      const servedAs = this.#served.get(field);
      if (this.#record.value && servedAs !== name && (servedAs === undefined || !field.dirty)) this.#serve(member);
      field.owner.value = {
        get: (path) => this.#get(path),
        issues: () => {
          const issues = this.#check.issues.filter((issue) => name && issue.field === name);
          return issues.length ? issues : NONE;
        },
        notify: (type) => [...this.#listeners].forEach((listener) => listener({ type, name, field })),
      };
      return () =>
        this.#change(() => {
          this.#members.delete(member);
          field.owner.value = undefined;
        });
    });
  }

  /** The field. Throws, with the nearest name, if there is none. */
  field<Name extends Path<Model>>(name: Name): Field<ValueAt<Model, Name> | null> {
    const field = this.#members.find(name);
    if (!field) throw unknownName('field', name, this.#members.names);
    return field as Field<ValueAt<Model, Name> | null>;
  }

  /** Listens to every field, present or future, or to one, until the returned function is called. */
  on(type: FieldEventType, listener: (event: FormEvent) => void, { field }: { field?: Path<Model> } = {}): () => void {
    const filter = (event: FormEvent) => event.type === type && (!field || event.name === field) && listener(event);
    this.#listeners.add(filter);
    return () => void this.#listeners.delete(filter);
  }

  /** Starts afresh with a record. A field for which it has no value returns to its initial one. */
  load(record?: Partial<Model> | null): void {
    if (typeof (record ?? {}) !== 'object') throw new UsageError(`A form loads an object, not a ${typeof record}.`);
    this.#change(() => {
      this.#loads++;
      this.#record.value = (record ?? {}) as Model;
      this.#served = new WeakMap();
      for (const member of this.#members.all) this.#serve(member);
      this.#dropDraft();
    });
  }

  /** Returns to the record that was last loaded or submitted. */
  reset(): void {
    this.#change(() => {
      for (const { field } of this.#members.all) field.reset();
      this.#dropDraft();
    });
  }

  /** Shows errors from outside, in place of the last ones. Each stays until its field is edited, or a submit. */
  setErrors(errors: { readonly [Name in Path<Model>]?: string | Message | readonly (string | Message)[] }): void {
    this.#change(() => {
      const issues = new Map(
        Object.entries(errors).map(([name, texts]) => [this.field(name as Path<Model>) as Field, texts as string]),
      );
      for (const { field } of this.#members.all) field.setIssues(issuesOf(issues.get(field)));
    });
  }

  /** Shows every message, waits for async validators, and says whether the form is valid. */
  async validate(): Promise<boolean> {
    this.reveal();
    while (untracked(() => this.validating)) await this.#settled();
    return untracked(() => this.valid);
  }

  /** @internal The part of `validate` that does not wait. */
  reveal(): void {
    this.#change(() => {
      for (const { field } of this.#members.all) field.reveal();
      this.#check.retry();
      this.#revealed.value = true;
    });
  }

  /**
   * Validates, then calls `send` with the value: at once, unless a validator is still at work. One submit runs at a
   * time, and none rejects. After success, what was sent is the record. A 400 or 422 answer goes to the fields.
   */
  async submit<Answer>(send: (value: Model) => Answer | PromiseLike<Answer>): Promise<SubmitResult<Answer>> {
    if (this.#submitting.peek()) return { status: 'blocked' };
    const [draft, loads] = [this.#draft, this.#loads];
    let sent: Sent = [];
    try {
      this.#change(() => {
        this.#submitting.value = true;
        this.setErrors({});
        this.reveal();
      });
      while (this.validating && draft === this.#draft) await this.#settled();
      if (draft !== this.#draft || !this.valid) return { status: 'blocked' };
      const record = this.value;
      sent = this.#members.accepted.map((member) => ({ ...member, value: member.field.value }));
      const value = await send(record);
      if (loads === this.#loads) this.#accept(record, sent);
      return { status: 'done', value };
    } catch (cause) {
      const { error, shown } = this.#change(() => placeServerErrors(cause, loads === this.#loads ? sent : []));
      this.#shownFailure = shown && error;
      return { status: 'failed', error };
    } finally {
      this.#submitting.value = false;
    }
  }

  /** @internal Whether the fields show all that a failure of `submit` has to say. */
  shows(error: unknown): boolean {
    return !!error && error === this.#shownFailure;
  }

  #change<T>(change: () => T): T {
    return untracked(() => batch(change));
  }

  #get(path: string): unknown {
    const field = this.#members.find(path);
    return field ? field.value : getPath(this.#record.value, path);
  }

  #serve({ name, path, field }: Member): void {
    this.#served.set(field, name);
    field.load(name ? getPath(this.#record.value, path) : undefined);
  }

  #dropDraft(): void {
    this.#draft++;
    this.#revealed.value = false;
  }

  #settled(): Promise<void> {
    let stop: () => void;
    return new Promise<void>((resolve) => (stop = effect(() => void (this.validating || resolve())))).then(() =>
      stop(),
    );
  }

  #accept(record: Model, sent: Sent): void {
    this.#change(() => {
      this.#record.value = record;
      for (const { field, value } of sent) field.markSaved(value);
      for (const { name, field } of this.#members.all) this.#served.set(field, name);
    });
  }
}
