import { localeOf } from '../../core/i18n/element-locale.js';
import { namesIn } from '../../core/text/names.js';
import { isSwitchedOff } from '../base/field/switched-off.js';
import { effect, Revision, signal, untracked } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { Field, same } from '../../forms/field.js';
import { isError } from '../../forms/pipeline.js';
import { transformerNamed, validatorNamed } from '../../forms/registry.js';
import type { FieldEventType, FieldMessage, FieldOptions, Issue, Transformer } from '../../forms/types.js';
import { required } from '../../forms/validators/required.js';
import { checkRuleNames, FLAGS, messagesOf } from '../base/field/field-rules.js';
import { noteNativeWrite } from '../base/element/expressions/element-state.js';
import { labelsOf } from '../base/dom/dom.js';
import { tooltips } from '../base/overlay/tooltips.js';
import {
  readControls,
  transformerFor,
  writeControls,
  type Kind,
  type NativeControl,
} from '../base/field/form/native-value.js';

/** The text of a label, without that of the control inside it. */
function ownText(node: Node): string {
  if (isA(node, Text)) return node.data;
  return isA(node, Element) && !node.matches('select, textarea, [aria-hidden=true]')
    ? [...node.childNodes].map(ownText).join('')
    : '';
}

function labelOf(kind: Kind, control: NativeControl): string {
  const root = control.getRootNode() as Document;
  const group = kind === 'radios' ? control.closest('fieldset, g-fieldset, [role=radiogroup]') : null;
  const named = group ?? control;
  const references = namesIn(named.getAttribute('aria-labelledby')).flatMap((id) => root.getElementById(id) ?? []);
  const labels = group ? group.querySelectorAll(':scope > legend') : kind === 'radios' ? [] : labelsOf(control);
  const textOf = (nodes: Iterable<Node>) =>
    [...nodes]
      .map(ownText)
      .join(' ')
      .replace(/\s+/g, ' ')
      .replace(/[ :*]+$/, '')
      .trim();
  return textOf(references) || named.getAttribute('aria-label') || textOf(labels) || named.getAttribute('label') || '';
}

/** A native control, a group of radios or another library's element, as a `Field`. */
export class NativeField {
  readonly field: Field;
  readonly kind: Kind;

  #controls: readonly NativeControl[];
  #raw: unknown;
  /** What the controls made of `#raw`. A select that lacks the record's value shows none, which is no edit. */
  #shown: unknown;
  #initial: unknown;
  #emit!: (type: FieldEventType) => void;
  #marked = '';
  #signature = '';
  #transformer?: { for: unknown; is: Transformer<unknown, never> | undefined };
  readonly #settings = new Revision();
  readonly #editable = signal(true);
  /** The constraint that the control itself finds broken, and its words for that. */
  readonly #broken = signal<string>();
  readonly #complaint = signal('');

  constructor(kind: Kind, controls: readonly NativeControl[]) {
    this.kind = kind;
    this.#controls = controls;
    this.#raw = this.#shown = this.#initial = readControls(kind, controls);
    this.field = new Field({
      read: () => this.#read(),
      write: (raw) => this.#write(raw),
      subscribe: (listener) => ((this.#emit = listener), () => {}),
      editable: () => this.#editable.value && !isSwitchedOff(this.control),
      enable: (enabled) => this.#controls.forEach((control) => (control.disabled = !enabled)),
      focus: () => this.control.focus(),
    });
  }

  /** Of radios, the one that takes the focus. */
  get control(): NativeControl {
    const usable = this.#controls.filter((control) => this.kind !== 'radios' || !control.disabled);
    return usable.find(({ checked }) => checked) ?? usable[0] ?? this.#controls[0]!;
  }

  /** Follows the field and the attributes, until the returned function is called. */
  start(): () => void {
    const stops = [
      effect(() => this.field.configure(this.#options())),
      effect(() => this.#mark(this.field.shownMessages)),
    ];
    return () => (stops.forEach((stop) => stop()), this.#mark([]));
  }

  /** Takes in what has changed in the page: the controls, their options and their attributes. */
  refresh(controls: readonly NativeControl[]): void {
    const arrived = controls.filter((control) => !this.#controls.includes(control));
    const changed = arrived.length > 0 || controls.length !== this.#controls.length;
    this.#controls = controls;
    const preset = arrived.find(({ defaultChecked }) => defaultChecked);
    if (preset) this.#initial = preset.value;
    // The option or radio for the value may have come, or gone.
    const offers = /^(choices?|radios)$/.test(this.kind);
    if (offers && (changed || !same(this.#raw, this.#shown))) this.#write(this.#raw);
    this.field.sync();

    const attributes = this.#controls[0]!.getAttributeNames().filter((name) => /^(validate|transform)$/.test(name));
    const signature = JSON.stringify([
      labelOf(this.kind, this.control),
      attributes.map((name) => name + this.#controls[0]!.getAttribute(name)),
    ]);
    if (preset || signature !== this.#signature) this.#settings.bump();
    this.#signature = signature;
  }

  /** Passes on what the user did. Several events may tell of one edit. */
  report(type: FieldEventType): void {
    untracked(() => {
      const complaint = this.#complaint.value;
      if (type !== 'change' || !same(this.#read(), this.field.raw) || complaint !== this.#complaint.value)
        this.#emit(type);
    });
  }

  #read(): unknown {
    const held = readControls(this.kind, this.#controls);
    if (!same(held, this.#shown)) this.#raw = this.#shown = held;
    this.#inspect();
    return this.#raw;
  }

  #write(raw: unknown): void {
    const before = this.#shown;
    writeControls(this.kind, this.#controls, (this.#raw = raw));
    this.#shown = readControls(this.kind, this.#controls);
    if (!same(before, this.#shown)) noteNativeWrite(this.control);
    this.#inspect();
    // An element of another library may check its value only when it renders.
    void (this.control as { updateComplete?: Promise<unknown> }).updateComplete?.then(() => this.#inspect());
  }

  #inspect(): void {
    const { control } = this;
    const { validity, readOnly, inert } = control;
    const isLocked =
      control.matches(':disabled') || inert || (readOnly && !/^(radios|checkbox|files)$/.test(this.kind));
    const broken =
      validity?.valid === false ? (Object.keys(FLAGS).find((name) => validity[FLAGS[name]!]) ?? 'custom') : undefined;
    this.#editable.value = !isLocked && control.type !== 'hidden';
    // Text that is no number counts as missing too.
    this.#broken.value = validity?.badInput ? 'parse' : broken;
    this.#complaint.value = broken ? control.validationMessage : '';
  }

  #issue(): Issue | boolean {
    const constraint = this.#broken.value;
    const complaint = this.#complaint.value;
    if (constraint === 'required' && this.kind !== 'checkbox') return required()(null, undefined as never) as Issue;
    return !constraint || (!!complaint && { message: complaint, constraint });
  }

  #options(): FieldOptions {
    this.#settings.track();
    const control = this.#controls[0]!;
    const [transform, validate] = ['transform', 'validate'].map((name) => control.getAttribute(name) ?? '') as [
      string,
      string,
    ];
    const messages = messagesOf(control);
    // Another library's attributes are its own affair.
    checkRuleNames(control, control.localName.includes('-') ? [] : Object.keys(messages), {
      transform,
      validate,
      validators: [],
    });
    const source = transform && transformerNamed(transform);
    if (this.#transformer?.for !== source) this.#transformer = { for: source, is: transformerFor(this.kind, control) };
    return {
      syntax: [() => this.#broken.value !== 'parse' || this.#issue()],
      transformer: this.#transformer!.is as Transformer<unknown, unknown>,
      validators: [() => this.#issue(), ...namesIn(validate).map(validatorNamed)],
      messages,
      label: labelOf(this.kind, control) || control.getAttribute('name') || undefined,
      locale: localeOf(control),
      initial: this.#initial,
    };
  }

  /** Nothing is put among the user's elements: a message is the control's description and tooltip. */
  #mark(messages: readonly FieldMessage[]): void {
    const text = messages.map(({ text }) => text).join('\n');
    if (!text && !this.#marked) return;
    this.#marked = text;
    for (const control of this.#controls) {
      control.ariaInvalid = messages.some(isError) ? 'true' : null;
      untracked(() => tooltips.setAdditional(control, text));
    }
  }
}
