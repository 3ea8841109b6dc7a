import type { ReactiveElement } from 'lit';
import { effect, Revision, signal, untracked } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { Field } from '../../../forms/field.js';
import { messages } from '../../../forms/messages.js';
import { describe, isError } from '../../../forms/pipeline.js';
import type { FieldEventType, FieldOptions, Issue } from '../../../forms/types.js';
import { Consumer } from '../element/context.js';
import { flagsOf } from './field-rules.js';
import { formContext, type FormHost, type TextView } from './form/form-context.js';
import { isFreeKey } from '../dom/keys.js';
import { afterPress, watchPresses } from '../dom/press.js';
import { reportInvalid, submitImplicitly } from './form/native-submission.js';
import { all, whileConnected } from '../element/watch.js';

/** What a native form submits for a field; `null` for nothing. */
export type FormValue = string | File | FormData | null;

/** What the browser keeps for the way Back: the raw value as JSON, the form value, or (for a secret) nothing. */
export type Restores = 'raw' | 'value' | 'nothing';

/** What the controller needs of its element. */
export interface FieldView<Value, Raw> {
  readonly internals: ElementInternals;
  /** What the control holds before anything is set. */
  readonly empty: Raw;
  /** The property of the native control that holds the raw value. */
  readonly property: string;
  options(): FieldOptions<Value, Raw>;
  editable(): boolean;
  /** All that the element's own constraints hold against the value, of which the field tells only the first. */
  faults(): readonly Issue[];
  /** What a native form submits; `null` for nothing. */
  formValue(): FormValue;
  readonly restores: Restores;
}

const STATE_PREFIX = '{"raw":';

/** Ties a `Field` to an element: to its native control, its native form, and the `<g-form>` around it. */
export class FieldController<Value, Raw> {
  readonly field: Field<Value, Raw>;

  readonly #host: ReactiveElement;
  readonly #view: FieldView<Value, Raw>;
  readonly #form: Consumer<FormHost>;
  readonly #name = signal('');
  readonly #settings = new Revision();
  #control?: HTMLElement;
  #emit!: (type: FieldEventType) => void;
  #stale = true;
  #raw: Raw;
  /** What the control made of `#raw`: an input drops line breaks, which is no edit. */
  #shown?: unknown;

  constructor(host: ReactiveElement, view: FieldView<Value, Raw>) {
    this.#host = host;
    this.#view = view;
    this.#raw = view.empty;
    this.field = new Field({
      read: () => this.#read(),
      write: (raw) => this.#write(raw),
      subscribe: (listener) => {
        this.#emit = listener;
        // The field lives as long as this controller, so there is nothing to undo.
        return () => {};
      },
      editable: () => {
        this.#settings.track();
        return view.editable();
      },
      focus: () => host.focus(),
    });
    this.#form = new Consumer(host, formContext);
    whileConnected(host, () => {
      // Expressions and `lang` depend on where the host stands, so its settings are read again after a move.
      this.invalidate();
      return all(
        effect(() => this.#configure()),
        effect(() => this.#form.value?.join(this.#name.value, this.field as Field, host)),
        effect(() => this.#publish()),
      );
    });
    host.addEventListener('invalid', (event) => {
      // The browser is about to point at the control, which may have been rendered since the last change.
      this.flush();
      if (!this.field.valid) reportInvalid(event, host, () => this.field.reveal());
    });
  }

  get inForm(): boolean {
    return !!this.#form.value?.hasForm();
  }

  /** While the form is read-only. Observable. */
  get textView(): TextView | undefined {
    return this.#form.value?.textView?.();
  }

  /** Call it when a setting of the element has changed. A connected element follows at once, as a native one does. */
  invalidate(): void {
    this.#stale = true;
    this.#name.value = this.#host.getAttribute('name') ?? '';
    this.#settings.bump();
  }

  /** The field, up to date even while the element is detached. */
  current(): Field<Value, Raw> {
    if (this.#stale) untracked(() => this.#configure());
    return this.field;
  }

  /** Brings the native form up to date even while the element is detached. */
  flush(): void {
    this.current();
    untracked(() => this.#publish());
  }

  /** Takes over the native control, once it has been rendered. */
  adopt(control: HTMLElement): void {
    this.#control = control;
    this.#write(this.#raw);
    for (const type of ['input', 'change', 'keydown', 'focusin', 'focusout']) control.addEventListener(type, this);
  }

  /** Hears the events of the control. */
  handleEvent(event: Event): void {
    if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else if (event.type.startsWith('focus')) this.#onFocusChange(event as FocusEvent);
    else this.#onEdit(event);
  }

  /** The raw value in a state that `#publish` stored; `undefined` if the browser hands back the form value instead. */
  rawIn(state: string): Raw | undefined {
    try {
      return state.startsWith(STATE_PREFIX) ? (JSON.parse(state) as { raw: Raw }).raw : undefined;
    } catch {
      return undefined;
    }
  }

  get #slot(): Record<string, unknown> | undefined {
    return this.#control as Record<string, unknown> | undefined;
  }

  #read(): Raw {
    const held = this.#slot?.[this.#view.property];
    if (held !== this.#shown) {
      this.#shown = held as Raw;
      this.#raw = held as Raw;
    }
    return this.#raw;
  }

  #write(raw: Raw): void {
    const slot = this.#slot;
    const { property } = this.#view;
    this.#raw = raw;
    // Writing the same text again would move the caret, and end a composition.
    if (slot && slot[property] !== raw) slot[property] = raw;
    this.#shown = slot?.[property];
  }

  #configure(): void {
    this.#settings.track();
    this.#stale = false;
    this.field.configure(this.#view.options());
  }

  #publish(): void {
    this.#settings.track();
    const { field } = this;
    const { internals } = this.#view;
    const value = this.#view.formValue();
    const { restores } = this.#view;
    internals.setFormValue(
      value,
      restores === 'raw' ? JSON.stringify({ raw: field.raw }) : restores === 'value' ? value : null,
    );
    // A `<g-form>` holds a submit until the checks have settled. A native form cannot, so it is refused meanwhile.
    const unsettled = field.validating && field.active && !this.inForm;
    const error =
      field.messages.find(isError) ??
      (unsettled ? describe([{ message: messages.checking() }], this.#view.options())[0] : undefined);
    internals.setValidity(error ? flagsOf([error, ...this.#view.faults()]) : {}, error?.text || ' ', this.#control);
  }

  #onEdit(event: Event): void {
    if (event.type === 'input' || this.#read() !== this.field.raw) this.#emit('change');
    // `change`, and the events of a password manager, stay inside the shadow root.
    if (!event.composed) {
      this.#host.dispatchEvent(new Event(event.type, { bubbles: true, composed: event.type === 'input' }));
    }
  }

  #onFocusChange({ type, relatedTarget }: FocusEvent): void {
    const control = this.#control!;
    // A control may be a group, within which the focus moves.
    if (isA(relatedTarget, Node) && control.contains(relatedTarget)) return;
    if (type === 'focusin') {
      watchPresses();
      return this.#emit('focus');
    }
    this.field.sync();
    // The blur waits, because a control that is being removed blurs in the middle of its parent's render. By then the
    // focus may be back, as when a dialog places it a second time, and then there is no blur.
    queueMicrotask(() =>
      afterPress(() => {
        // In the field's own popup, such as a calendar, the user is still choosing its value.
        const isChoosing = this.#host.shadowRoot?.querySelector(':popover-open:focus-within');
        if (!control.matches(':focus-within') && !isChoosing) this.#emit('blur');
      }),
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.repeat || !isFreeKey(event) || !isA(event.target, HTMLInputElement)) return;
    // Enter acts as a default action does: after `change`, and after every listener has had its chance to cancel.
    setTimeout(() => {
      if (event.defaultPrevented) return;
      this.#emit('action');
      const { form } = this.#view.internals;
      if (!this.#form.value?.submitFrom(this.#host, event) && form) submitImplicitly(form);
    });
  }
}
