import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Message } from '../core/i18n/messages.js';
import type { Parsed } from '../core/text/number-text.js';

export interface TextContext {
  readonly locale: string;
  /** @internal The value that the text was written from, before any edits. It may hold more than text can. */
  readonly origin?: unknown;
}

/** Turns what a control holds, usually text, into a model value and back. */
export interface Transformer<Value = unknown, Raw = string> {
  parse(raw: Raw, context: TextContext): Parsed<Value>;
  /** Gets `null` for a value that is missing. */
  format(value: Value | null, context: TextContext): Raw;
  /** @internal Only a transformer of numbers has it: the text for reading alone, which may be rounded. */
  showNumber?(value: unknown, context: TextContext): Raw;
}

/** Only an error makes a field invalid. */
export type Level = 'error' | 'warning';

/** Something that a validator objects to. */
export interface Issue {
  /** A message gets the field's label as its parameter `label`. */
  readonly message: Message | string;
  /** Defaults to `error`. */
  readonly level?: Level;
  /** The name under which the message can be replaced, such as `range`. */
  readonly rule?: string;
  /** The HTML attribute that sets the broken limit, such as `min`. It can replace the message too. */
  readonly constraint?: string;
  /** From a form validator: the path of the field that shows it. */
  readonly field?: string;
}

/** Nothing or `true` accepts. `false`, a text, a message or an issue objects. */
export type Verdict = void | null | boolean | string | Message | Issue | readonly Verdict[];

export interface ValidationContext extends TextContext {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** Another value of the draft, looked for in the field's group first. The validator runs again when it changes. */
  get(path: string): unknown;
  /** @internal Takes the output of a schema. */
  keep?(output: unknown): void;
}

/** Gets empty values too. Of the built-in ones, only `required` objects to them. */
export type Validator<Value = unknown> = (value: Value, context: ValidationContext) => Verdict | PromiseLike<Verdict>;

/** A validator, or any Standard Schema. A schema's output is submitted in place of the value. */
export type Rule<Value = unknown> = Validator<Value> | StandardSchemaV1;

/** The steps from what a control holds to a checked value, in their order. Each list stops at its first error. */
export interface Rules<Value = unknown, Raw = unknown> {
  /** Check the text before it is parsed. They cannot be async. */
  readonly syntax?: readonly ((raw: Raw, context: TextContext) => Verdict)[];
  /** Without one, the value is what the control holds. */
  readonly transformer?: Transformer<Value, Raw>;
  readonly validators?: readonly Rule<Value>[];
}

/** How issues are put into words. */
export interface Wording {
  readonly label?: string;
  /** Defaults to the page's. */
  readonly locale?: string;
  /** Replacements by rule or constraint: a message key, or a text with the same `{placeholders}`. */
  readonly messages?: Readonly<Record<string, string>>;
}

export interface FieldOptions<Value = unknown, Raw = unknown> extends Rules<Value, Raw>, Wording {
  /** What the control holds when the record has no value for it. Defaults to what it held at first. */
  readonly initial?: Raw;
}

/** An issue, in the words that the user reads. */
export interface FieldMessage extends Issue {
  readonly level: Level;
  readonly text: string;
}

export type FieldEventType = 'change' | 'focus' | 'blur' | 'action';

/** Adapts one control to a form. */
export interface FieldHandler<Raw = unknown> {
  read(): Raw;
  write(raw: Raw): void;
  /** Reports what the user does, until the returned function is called. `change` is each edit, `action` is Enter. */
  subscribe(listener: (type: FieldEventType) => void): () => void;
  enable?(enabled: boolean): void;
  /** Shows these messages in place of the last ones. */
  mark?(messages: readonly FieldMessage[]): void;
  focus?(): void;
  /** Whether the user can edit the control. If not, it is not validated. It may read signals. */
  editable?(): boolean;
}

/** How a form gets values out of a record, and into a copy of it. The default takes names as paths. */
export interface BindingStrategy<Model = unknown> {
  /** `undefined` if the record has no such value. */
  read(record: Model, name: string): unknown;
  /** A new record with these values. `record` must not be mutated, and is `undefined` until one is loaded. */
  write(record: Model | undefined, values: readonly (readonly [name: string, value: unknown])[]): Model;
}

export interface SubmitResult<Value = unknown> {
  /** `blocked`: the form is invalid, or is being submitted already. */
  readonly status: 'done' | 'failed' | 'blocked';
  readonly value?: Value;
  readonly error?: unknown;
}
