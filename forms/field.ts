import { pageLocale } from '../core/i18n/locale.js';
import { moment } from '../core/moments.js';
import { batch, computed, effect, signal, untracked } from '../core/signals.js';
import { LiveCheck } from './live-check.js';
import { describe, isError, NONE, readValue, showValue, type Reading } from './pipeline.js';
import type { FieldEventType, FieldHandler, FieldMessage, FieldOptions, Issue } from './types.js';

/** What a field needs of its form. */
export interface FieldOwner {
  get(path: string): unknown;
  /** What the form's validators hold against the field. Observable. */
  issues(field: object): readonly Issue[];
  notify(type: FieldEventType, field: object): void;
  /** Says that a field below this one has left. */
  release(): void;
}

/** Lists are equal if their items are. */
export function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

/** The draft of one value, with its checks. It works on its own, or in a `Form`. All that it tells is observable. */
export class Field<Value = unknown, Raw = unknown> {
  /** @internal */
  readonly owner = signal<FieldOwner>();

  /** @internal What a loaded record holds for it, in the record's own spelling, until an edit of it has been saved. */
  loaded?: { readonly value: unknown };

  /** @internal The moment at which it was last loaded, reset or set. The user's edits do not count. */
  writtenAt = 0;

  readonly #handler: FieldHandler<Raw>;
  readonly #options = signal<FieldOptions<Value, Raw>>({});
  readonly #raw = signal(undefined as Raw);
  /** The record's value, which `reset` returns to. */
  readonly #saved = signal<Value | null>();
  /** The last value that came from the record or from a script. */
  readonly #origin = signal<unknown>();
  readonly #computation = signal<{ readonly value: Value | null }>();
  readonly #enabled = signal(true);
  readonly #typed = signal(false);
  readonly #revealed = signal(false);
  readonly #external = signal<readonly Issue[]>(NONE);
  readonly #stops: ((() => void) | undefined)[];

  readonly #reading = computed(() => {
    const reading = this.#read(this.raw, this.#origin.value);
    const { computation } = this;
    // Nobody can mend a computed value that the transformer refuses, and leaving it out would submit a stale one.
    return computation && !reading.parsed ? { parsed: true, value: computation.value, issues: NONE } : reading;
  });
  readonly #active = computed(() => this.enabled && (this.#handler.editable?.() ?? true));
  readonly #changed = computed(() => {
    if (same(this.raw, this.cleanRaw)) return false;
    const before = this.cleanReading;
    return !(before.parsed && this.parsed && same(before.value, this.value));
  });
  /** An edit is checked even after the control has become inactive, so that no unchecked value is submitted. */
  readonly #checked = computed(() => this.parsed && (this.active || this.dirty));
  readonly #check = new LiveCheck<Value>(() => {
    const { validators } = this.#options.value;
    if (!validators?.length || !this.#checked.value) return undefined;
    return { ...this.#context, value: this.value as Value, validators, get: (path) => this.owner.value?.get(path) };
  });
  readonly #passes = computed(() => this.parsed && !this.#check.issues.some(isError));
  readonly #formIssues = computed(() => this.owner.value?.issues(this) ?? NONE);
  readonly #messages = computed(() => {
    if (!this.active) return NONE;
    const own = [...this.#reading.value.issues, ...this.#check.issues];
    return describe([...own, ...this.#formIssues.value, ...this.#external.value], this.#options.value);
  });

  constructor(handler: FieldHandler<Raw>, options: FieldOptions<Value, Raw> = {}) {
    this.#handler = handler;
    this.#raw.value = handler.read();
    this.#options.value = { initial: this.#raw.peek(), ...options };
    if (options.initial !== undefined) this.raw = options.initial;
    this.#stops = [
      handler.subscribe((type) => untracked(() => this.#onEvent(type))),
      handler.mark && effect(() => handler.mark!(this.shownMessages)),
    ];
  }

  /** What the control holds, whether it parses or not. */
  get raw(): Raw {
    return this.#raw.value;
  }
  set raw(raw: Raw) {
    this.writtenAt = moment();
    untracked(() => this.#take(raw, { write: true, typed: false }));
  }

  /** @internal Whether what the control holds comes from the user, and not from a record or a script. */
  get typed(): boolean {
    return this.#typed.value;
  }
  /** @internal */
  set typed(typed: boolean) {
    this.#typed.value = typed;
  }

  /** The typed value; `null` while the text does not parse. */
  get value(): Value | null {
    return this.#reading.value.value;
  }
  set value(value: Value | null) {
    batch(() => {
      if (value != null) this.#origin.value = value;
      this.raw = untracked(() => this.#format(value));
    });
  }

  get parsed(): boolean {
    return this.#reading.value.parsed;
  }

  /** Whether the value differs from the record's. Another spelling of the same value does not, nor a computed one. */
  get dirty(): boolean {
    return !this.computation && this.changed;
  }

  /** @internal Whether the value differs from the record's, be it by an edit or by a computation. */
  get changed(): boolean {
    return this.#changed.value;
  }

  /** @internal While there is one, it is the value, whatever is loaded or set. The control shows it rounded. */
  get computation(): { readonly value: Value | null } | undefined {
    return this.#computation.value;
  }
  /** @internal */
  set computation(computation: { readonly value: Value | null } | undefined) {
    batch(() => {
      this.#computation.value = computation;
      this.#restore();
    });
  }

  get enabled(): boolean {
    return this.#enabled.value;
  }
  set enabled(enabled: boolean) {
    this.#enabled.value = enabled;
    this.#handler.enable?.(enabled);
  }

  /** Whether the user can edit it. If not, it has no messages and blocks nothing. */
  get active(): boolean {
    return this.#active.value;
  }

  /** Whether no error is known. An async validator may still find one: see `validating`. */
  get valid(): boolean {
    return !this.messages.some(isError);
  }

  get validating(): boolean {
    return this.#check.pending;
  }

  /** All that is held against the value, errors first. */
  get messages(): readonly FieldMessage[] {
    return this.#messages.value;
  }

  /** The messages after a blur or a submit, and none while the user types. */
  get shownMessages(): readonly FieldMessage[] {
    return this.#revealed.value ? this.messages : NONE;
  }

  /** @internal What the control holds, with a number rounded for reading. */
  get shown(): Raw {
    return this.parsed ? this.#show(this.value) : this.raw;
  }

  /** @internal The record's value. */
  get savedValue(): Value | null | undefined {
    return this.#saved.value;
  }

  /** @internal What the control holds after a reset. */
  get cleanRaw(): Raw {
    const saved = this.#saved.value;
    return saved === undefined ? (this.#options.value.initial as Raw) : this.#format(saved);
  }

  /** @internal What that means. */
  get cleanReading(): Reading<Value> {
    return this.#read(this.cleanRaw, this.#saved.value);
  }

  /** @internal Whether it passes its own rules, whatever the form and the server say. */
  get passes(): boolean {
    return this.#passes.value;
  }

  /** @internal What is submitted: the value, or what a schema has made of it. */
  get output(): unknown {
    return (this.#check.kept ?? [this.value])[0];
  }

  /** @internal */
  get label(): string | undefined {
    return this.#options.value.label;
  }

  /** Changes some options. A new locale or transformer rewrites the text, and keeps the value. */
  configure(changes: FieldOptions<Value, Raw>): void {
    untracked(() =>
      batch(() => {
        const { dirty, typed } = this;
        const edit = dirty ? this.#reading.value : undefined;
        const before = this.#options.value;
        const after = (this.#options.value = { ...before, ...changes });
        const rewrite = before.locale !== after.locale || before.transformer !== after.transformer;
        if (!dirty && (rewrite || !same(before.initial, after.initial))) this.raw = this.cleanRaw;
        else if (rewrite && edit?.parsed) {
          this.value = edit.value;
          this.#typed.value = typed;
        }
      }),
    );
  }

  /** Starts afresh with a value of the record; with `undefined`, from `initial`. */
  load(value: Value | null | undefined): void {
    batch(() => {
      this.#saved.value = value;
      this.reset();
    });
  }

  /** Drops the edits and the messages. */
  reset(): void {
    batch(() => {
      this.#restore();
      this.#typed.value = false;
      this.#revealed.value = false;
      this.#external.value = NONE;
    });
  }

  /** Shows the messages, of the control's very latest content. */
  reveal(): void {
    batch(() => {
      this.sync();
      this.#check.retry();
      this.#revealed.value = true;
    });
  }

  focus(): void {
    this.#handler.focus?.();
  }

  /** @internal Reads the control again: a password manager may have filled it without an event. */
  sync(): void {
    this.#take(this.#handler.read(), { write: false, typed: true });
  }

  /** @internal Takes `value` as the record's, and leaves the text alone. */
  markSaved(value: Value | null): void {
    this.#saved.value = value;
  }

  /** @internal Shows issues from outside until the next edit. */
  setIssues(issues: readonly Issue[]): void {
    this.#external.value = issues;
    if (issues.length) this.#revealed.value = true;
  }

  /** @internal Lets go of the control. */
  dispose(): void {
    for (const stop of this.#stops) stop?.();
  }

  get #context() {
    return { locale: this.#options.value.locale ?? pageLocale() };
  }

  #restore(): void {
    untracked(() => {
      this.#origin.value = this.computation?.value ?? this.#saved.value;
      this.raw = this.cleanRaw;
    });
  }

  #read(raw: Raw, origin: unknown) {
    return readValue(raw, this.#options.value, { ...this.#context, origin });
  }

  #format(value: Value | null): Raw {
    const { transformer } = this.#options.value;
    return transformer ? transformer.format(value, this.#context) : (value as Raw);
  }

  #show(value: Value | null): Raw {
    const { transformer } = this.#options.value;
    return transformer ? showValue(transformer, value, this.#context) : (value as Raw);
  }

  #take(given: Raw, { write, typed }: { write: boolean; typed: boolean }): void {
    const computation = this.#computation.peek();
    const raw = computation ? this.#format(computation.value) : given;
    if (computation) this.#handler.write(this.#show(computation.value));
    else if (write) this.#handler.write(raw);
    if (same(raw, this.#raw.peek())) return;
    batch(() => {
      this.#raw.value = raw;
      this.#typed.value = typed;
      this.#external.value = NONE;
    });
  }

  #onEvent(type: FieldEventType): void {
    batch(() => {
      if (type === 'change') {
        this.sync();
        this.#revealed.value = false;
        // Asking starts the new run, which aborts the last one.
        void this.validating;
      } else if (type === 'blur') {
        this.reveal();
        const tidy = this.parsed ? this.#format(this.value) : this.raw;
        if (!same(tidy, this.raw) && same(this.#read(tidy, this.#origin.value).value, this.value))
          this.#take(tidy, { write: true, typed: this.typed });
      }
    });
    this.owner.value?.notify(type, this);
  }
}
