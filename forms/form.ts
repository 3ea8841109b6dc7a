import { unknownName, UsageError } from '../core/diagnostics.js';
import { pageLocale } from '../core/i18n/locale.js';
import type { Message } from '../core/i18n/messages.js';
import { batch, computed, signal, untracked, when } from '../core/signals.js';
import { SubForm } from './branch.js';
import { Caches } from './caches.js';
import { counts, Draft, type Member } from './draft.js';
import { Field, type FieldOwner } from './field.js';
import type { FormEvent, FormOptions } from './form-types.js';
import { LiveCheck } from './live-check.js';
import { prefixed } from './names.js';
import type { Path, ValueAt } from './paths.js';
import { describe, isError, issuesOf, NONE } from './pipeline.js';
import { place, UNPLACED } from './placement.js';
import { Submission } from './records/submission.js';
import { Submitter } from './records/submitter.js';
import type { FieldEventType, FieldHandler, FieldMessage, FieldOptions, Rule, SubmitResult } from './types.js';

/** Edits a draft of a record, which it never mutates. All that it tells is observable. */
export class Form<Model extends object = Record<string, unknown>> {
  /** @internal For a sub-form or a row, the field that it is part of. */
  readonly holder = signal<Pick<Field, 'owner'>>();
  /** @internal Whether the last attempt to validate or submit found errors. */
  readonly rejected = signal(false);
  /** @internal The rule of its `<g-schema-fields>`, which comes before its validators. */
  readonly schemaRule = signal<Rule<Model>>();
  /** @internal Counts loads, so that a submit can tell that its record is gone. */
  loads = 0;
  /** @internal Counts resets and loads, so that a check can tell that its draft is gone. */
  readonly restarts = signal(0);

  readonly #draft: Draft;
  readonly #caches = new Caches();
  readonly #validators = signal<readonly Rule<Model>[]>(NONE);
  readonly #locale = signal<string>();
  readonly #isNew = signal(true);
  readonly #revealed = signal(false);
  readonly #listeners = new Set<(event: FormEvent) => void>();
  readonly #added = new Map<string, () => void>();
  readonly #submitter: Submitter = new Submitter(this, {
    restarts: () => this.restarts.peek(),
    noteRecords: () => {
      const records = this.#forms.map((form) => [form.#draft, form.value] as const);
      return () => records.forEach(([draft, record]) => draft.accept(record));
    },
  });
  #releasing = false;

  /** This form and all below it, each with its path. */
  readonly #tree = computed((): { path: string; form: Form }[] => [
    { path: '', form: this as unknown as Form },
    ...this.#draft.branches.flatMap(({ name, field }) =>
      field.forms.flatMap((child, index) =>
        child.#tree.value.map(({ path, form }) => {
          const start = prefixed(name, field.stepTo(index));
          return { path: path ? prefixed(start, path) : start, form };
        }),
      ),
    ),
  ]);
  readonly #members = computed((): readonly Member[] =>
    this.#tree.value.flatMap(({ path, form }) =>
      path ? form.#draft.all.map((member) => ({ ...member, name: prefixed(path, member.name) })) : form.#draft.all,
    ),
  );
  readonly #dirty = computed(() => this.members.some(({ name, field }) => name && field.dirty));
  readonly #check: LiveCheck<Model> = new LiveCheck<Model>(() => {
    const validators = [this.schemaRule.value ?? NONE, this.validators].flat();
    const ready = ({ field }: Member) => !field.active || (field.passes && !field.validating);
    if (!validators.length || !this.members.every(ready)) return undefined;
    if (this.#forms.slice(1).some((form) => form.#check.pending || form.#check.issues.some(isError))) return undefined;
    return { value: this.#draft.output as Model, validators, locale: this.locale, get: (path) => this.#get(path) };
  }, this.#caches.computed);
  readonly #placement = this.#caches.computed(() =>
    this.#check.issues.length ? place(this.#check.issues, this.members) : UNPLACED,
  );
  readonly #ownMessages = this.#caches.computed((): readonly FieldMessage[] =>
    describe(
      this.#forms.flatMap((form) => form.#placement.value.get(undefined) ?? NONE),
      { locale: this.locale },
    ),
  );
  readonly #errors = this.#caches.computed(() =>
    this.members
      .flatMap(({ name, field }): FieldMessage[] => field.messages.map((message) => ({ ...message, field: name })))
      .concat(this.#ownMessages.value)
      .filter(isError),
  );

  /** What was computed from a field that has left would keep its control alive, here and in the forms around. */
  readonly #release = (): void => {
    this.#caches.doubt();
    this.#parent?.release();
    if (this.#releasing) return;
    this.#releasing = true;
    queueMicrotask(() => {
      this.#releasing = false;
      this.#caches.sweep();
      this.#draft.refresh();
      void this.dirty;
    });
  };

  constructor({ validators = NONE, locale, binding }: FormOptions<Model> = {}) {
    this.#draft = new Draft(this.#caches, binding);
    this.validators = validators;
    this.#locale.value = locale;
  }

  /** Rules and schemas over the whole model. They run once every field passes; an issue's `field` says where it shows. */
  get validators(): readonly Rule<Model>[] {
    return this.#validators.value;
  }
  set validators(validators: readonly Rule<Model>[]) {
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
    return this.#draft.value as Model;
  }

  /** @internal The value, or what schemas have made of it. */
  get output(): unknown {
    return (this.#check.kept ?? [this.#draft.output])[0];
  }

  /** @internal What a submit would send now. */
  get submission(): Submission {
    const draft = this.#draft;
    return new Submission(this.output, draft.namesArePaths ? this.members.filter(counts) : NONE, draft.record);
  }

  get dirty(): boolean {
    return this.#dirty.value;
  }

  /** Whether no error is known. An async validator may still find one: see `validating`. */
  get valid(): boolean {
    return this.members.every(({ field }) => field.valid) && !this.#ownMessages.value.some(isError);
  }

  get validating(): boolean {
    // All are asked, since asking starts a check.
    const busy = this.members.filter(({ field }) => field.validating).length;
    return busy + this.#forms.filter((form) => form.#check.pending).length > 0;
  }

  get submitting(): boolean {
    return this.#submitter.submitting.value;
  }

  /** @internal Whether it holds no record that was loaded, or that a server has answered with. */
  get isNew(): boolean {
    return this.#isNew.value;
  }

  /** Every error, shown yet or not, each with its `field`. */
  get errors(): readonly FieldMessage[] {
    return this.#errors.value;
  }

  /** After `validate`, the messages of the form's validators that no field shows. */
  get shownMessages(): readonly FieldMessage[] {
    return this.#revealed.value ? this.#ownMessages.value : NONE;
  }

  /** @internal Every field, those of sub-forms and rows too, under its whole path. */
  get members(): readonly Member[] {
    return this.#members.value;
  }

  /** @internal The fields that are in no sub-form or row. */
  get ownMembers(): readonly Member[] {
    return this.#draft.all;
  }

  /** @internal What was last loaded or submitted. */
  get record(): unknown {
    return this.#draft.record;
  }

  /** Binds a control to a path of the model. It replaces what was added under the same name. */
  addField<Name extends Path<Model>, Raw>(
    name: Name,
    handler: FieldHandler<Raw>,
    options: FieldOptions<ValueAt<Model, Name> | null, Raw> = {},
  ): Field<ValueAt<Model, Name> | null, Raw> {
    const field = new Field(handler, { label: name, locale: this.#locale.peek(), ...options });
    this.#add(name, field as Field);
    return field;
  }

  /** Has another form edit the object at a path. It loads, resets, validates and is submitted with this one. */
  addForm<Name extends Path<Model>>(name: Name, form: Form<NonNullable<ValueAt<Model, Name>> & object>): void {
    if (form.holder.peek() || form.#tree.peek().some((part) => part.form === (this as unknown)))
      throw new UsageError('A form can be part of one other form, and not of itself.');
    this.#add(name, new SubForm(form as unknown as Form));
  }

  /** Undoes `addField` or `addForm`, and says whether there was anything to undo. */
  removeField(name: Path<Model>): boolean {
    this.#added.get(name)?.();
    return this.#added.delete(name);
  }

  /** @internal Takes in a field that lives on without the form. `groups` are the paths around it, innermost first. */
  attach(
    name: string,
    field: Field,
    { groups, choice, holdsFiles }: { groups?: readonly string[] } & Pick<Member, 'choice' | 'holdsFiles'> = {},
  ): () => void {
    return this.#change(() => {
      const remove = this.#draft.add({ name, field, choice, holdsFiles });
      const owner: FieldOwner = (field.owner.value = {
        get: (path) => this.#get(path, groups),
        issues: (subject) => {
          const [own, outer] = [this.#placement.value.get(subject), this.#parent?.issues(subject) ?? NONE];
          return own ? [...own, ...outer] : outer;
        },
        notify: (type, subject) => {
          // What was held against a list of checkboxes is answered by any of them.
          if (choice && type === 'change') for (const box of this.#draft.named(name)) box.field.setIssues(NONE);
          this.#notify(type, subject);
        },
        release: this.#release,
      });
      return () =>
        this.#change(() => {
          remove();
          this.#release();
          if (field.owner.value === owner) field.owner.value = undefined;
        });
    });
  }

  /** The field; of namesakes, the latest. Throws, with the nearest name, if there is none. */
  field<Name extends Path<Model>>(name: Name): Field<ValueAt<Model, Name> | null> {
    const member = this.#draft.named(name).at(-1) ?? this.members.findLast((member) => name && member.name === name);
    if (!member) throw unknownName('field', name, this.members.map(({ name }) => name).filter(Boolean));
    return member.field as Field<ValueAt<Model, Name> | null>;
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
    this.start(record ?? undefined);
  }

  /** @internal `load` for a value of any type. */
  start(record: unknown): void {
    this.#change(() => {
      this.loads++;
      this.#isNew.value = record === undefined;
      this.#draft.load(record);
      this.#restart();
    });
  }

  /** @internal Starts afresh with a record that no server has yet. */
  loadNew(defaults?: object | null): void {
    this.#change(() => {
      this.start(defaults ?? undefined);
      this.#isNew.value = true;
    });
  }

  /** @internal Takes the server's copy of the record that was just submitted. Edits made since then stay. */
  adopt(record: object): void {
    this.#change(() => {
      this.#isNew.value = false;
      if (this.dirty) this.#draft.accept(record);
      else this.#draft.load(record);
    });
  }

  /** Returns to the record that was last loaded or submitted. */
  reset(): void {
    this.#change(() => {
      for (const { field } of this.#draft.all) field.reset();
      this.#restart();
    });
  }

  /** Shows errors from outside, in place of the last ones. Each stays until its field is edited, or a submit. */
  setErrors(errors: { readonly [Name in Path<Model>]?: string | Message | readonly (string | Message)[] }): void {
    this.#change(() => {
      const issues = new Map(
        Object.entries(errors).map(([name, texts]) => [this.field(name as Path<Model>) as Field, texts as string]),
      );
      for (const { field } of this.members) field.setIssues(issuesOf(issues.get(field)));
      if (issues.size) this.rejected.value = true;
    });
  }

  /** Shows every message, waits for async validators, and says whether the form is valid. */
  async validate(): Promise<boolean> {
    const restarts = this.restarts.peek();
    this.reveal();
    while (untracked(() => this.validating)) await when(() => !this.validating);
    const valid = untracked(() => this.valid);
    if (restarts === this.restarts.peek()) this.rejected.value = !valid;
    return valid;
  }

  /** @internal The part of `validate` that does not wait. */
  reveal(): void {
    this.#change(() => {
      // All are read before any is checked, since a rule may read other fields.
      for (const { field } of this.members) field.sync();
      for (const { field } of this.members) field.reveal();
      for (const form of this.#forms) {
        form.#check.retry();
        form.#revealed.value = true;
      }
    });
  }

  /**
   * Validates, then calls `send` with the value, or with what schemas have made of it: at once, unless a validator is
   * still at work. One submit runs at a time, and none rejects. After success, the value that was sent is the record.
   * A field that the user has not touched is sent as it was loaded. The errors of a 400, 409 or 422 answer go to the fields.
   */
  submit<Answer>(send: (value: Model) => Answer | PromiseLike<Answer>): Promise<SubmitResult<Answer>> {
    return this.submitWith(({ value }) => send(value as Model));
  }

  /** @internal `submit`, for a sender that needs more than the value. */
  submitWith<Answer>(send: (submission: Submission) => Answer | PromiseLike<Answer>): Promise<SubmitResult<Answer>> {
    return this.#submitter.submit(send);
  }

  /** @internal Whether the fields show all that a failure of `submit` has to say. */
  shows(error: unknown): boolean {
    return this.#submitter.shows(error);
  }

  get #forms(): Form[] {
    return this.#tree.value.map(({ form }) => form);
  }

  get #parent(): FieldOwner | undefined {
    return this.holder.value?.owner.value;
  }

  #change<T>(change: () => T): T {
    return untracked(() => batch(change));
  }

  #add(name: Path<Model>, field: Field): void {
    const detach = this.attach(name, field);
    this.removeField(name);
    this.#added.set(name, () => (detach(), field.dispose()));
  }

  /** From the innermost group outwards. */
  #get(path: string, groups: readonly string[] = NONE): unknown {
    for (const group of [...groups, '']) {
      const value = this.#draft.get(prefixed(group, path));
      if (value !== undefined) return value;
    }
    return this.#parent?.get(path);
  }

  #notify(type: FieldEventType, subject: object): void {
    const member = this.#listeners.size ? this.members.find(({ field }) => field === subject) : undefined;
    if (member) for (const listener of [...this.#listeners]) listener({ type, name: member.name, field: member.field });
    this.#parent?.notify(type, subject);
  }

  #restart(): void {
    this.restarts.value++;
    this.#revealed.value = this.rejected.value = false;
  }
}
