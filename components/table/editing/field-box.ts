import { untracked } from '../../../core/signals.js';
import type { Option } from '../../../data/options/option-list.js';
import type { Field } from '../../../forms/field.js';
import type { FieldElement } from '../../base/field/field-element.js';
import { formContext, type FormHost } from '../../base/field/form/form-context.js';
import { isFreeKey } from '../../base/dom/keys.js';
import '../../checkbox/index.js';
import '../../date-field/index.js';
import '../../date-time-field/index.js';
import '../../number-field/index.js';
import '../../select/index.js';
import type { GSelect } from '../../select/select.js';
import '../../text-area/index.js';
import '../../text-field/index.js';
import type { FieldTag } from './cell-rules.js';

export interface FieldBoxOptions {
  readonly tag: FieldTag;
  readonly transform?: string;
  /** For a select. Each value is the option's text. */
  readonly options?: readonly Option[];
  readonly label: string;
  readonly locale: string;
  readonly text: string;
  onInput(text: string): void;
  /** Gets keys before the field does, but none of an input method or of the field's popup. */
  onKey(event: KeyboardEvent): void;
  /** An option has been clicked. */
  onPick(): void;
  /** The focus has gone to something else in the page. */
  onLeave(to: EventTarget | null): void;
}

/** A form field in a cell. The box is its form, so it joins no `<g-form>` around the table, and Enter submits none. */
export class FieldBox {
  readonly element = document.createElement('div');
  readonly multiline: boolean;
  readonly #control: FieldElement;
  #field?: Field;
  #text: string;
  #problem = '';

  constructor(options: FieldBoxOptions) {
    const { element } = this;
    const { tag, transform, label, locale } = options;
    const control = document.createElement(tag) as FieldElement;
    this.#control = control;
    const isCheckbox = tag === 'g-checkbox';
    this.multiline = tag === 'g-text-area';
    this.#text = options.text;
    Object.assign(
      control,
      { ariaLabel: label, lang: locale },
      transform && { transform },
      options.options && { options: options.options },
    );
    control.setAttribute('part', 'editor');
    element.className = 'editor';
    element.append(control);

    const join = (_: string, field: Field) => {
      this.#field = field;
      untracked(() => {
        field.raw = isCheckbox ? this.#text === 'true' : this.#text;
        if (this.#problem) field.reveal();
      });
      return () => {};
    };
    const form: FormHost = { join, hasForm: () => true, submitFrom: () => true };
    // By hand: Lit's provider would be bundled with the consumer, which every table loads.
    element.addEventListener('context-request', (event) => {
      if (event.context !== formContext) return;
      event.stopPropagation();
      event.callback(form);
    });

    element.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#text = String(this.#field!.raw ?? '');
      options.onInput(this.#text);
    });
    element.addEventListener('change', (event) => event.stopPropagation());
    const onKey = (event: KeyboardEvent) =>
      isFreeKey(event) && !control.matches(':state(open)') && options.onKey(event);
    element.addEventListener('keydown', onKey, true);
    if (tag === 'g-select') this.#finishWithPick(options);
    // Later, since it also blurs when it is removed; and the focus stays when only the window loses it.
    element.addEventListener('focusout', ({ relatedTarget }) =>
      queueMicrotask(() => element.isConnected && !this.focused && options.onLeave(relatedTarget)),
    );
  }

  get focused(): boolean {
    return (this.element.getRootNode() as Partial<ShadowRoot>).activeElement === this.#control;
  }

  /** Shows a message, or none. It, and a text area, reach towards the middle of `frame`. */
  mark(problem: string, frame: Element): void {
    if (problem || this.multiline) {
      const [own, outer] = [this.element.closest('.cell')!.getBoundingClientRect(), frame.getBoundingClientRect()];
      this.element.classList.toggle('above', own.top + own.bottom > outer.top + outer.bottom + own.height);
      this.element.classList.toggle('leftwards', own.left + own.right > outer.left + outer.right);
    }
    if (problem === this.#problem) return;
    this.#problem = problem;
    this.#control.setCustomValidity(problem);
    if (problem) this.#field?.reveal();
  }

  focus(caret?: 'end' | 'all'): void {
    this.#control.focus({ preventScroll: true });
    if (!caret) return;
    if (this.#control.localName === 'g-select') return (this.#control as GSelect).show();
    const input = this.#control.shadowRoot!.activeElement as HTMLInputElement | null;
    if (!input || input.type === 'checkbox') return;
    input.setSelectionRange(caret === 'all' ? 0 : input.value.length, input.value.length);
  }

  /** The key or the click that takes an option from the open list also ends the edit. */
  #finishWithPick({ onKey, onPick }: FieldBoxOptions): void {
    const select = this.#control as GSelect;
    const after = <Type extends 'keydown' | 'click'>(
      type: Type,
      finish: (event: HTMLElementEventMap[Type]) => void,
    ) => {
      let wasOpen = false;
      this.element.addEventListener(type, () => (wasOpen = select.open), true);
      this.element.addEventListener(type, (event) => wasOpen && !select.open && finish(event));
    };
    after('keydown', (event) => (event.key === ' ' ? onPick() : onKey(event)));
    after('click', onPick);
  }
}
