import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { Rows } from '../../forms/branch.js';
import { Form } from '../../forms/form.js';
import { SELF } from '../../forms/names.js';
import type { Rule, Validator } from '../../forms/types.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { chevronDown, chevronUp, gripVertical, plus, trash } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { focusedElement } from '../base/dom/dom.js';
import { publishState } from '../base/element/state.js';
import { renderMessage } from '../base/field/field-message.js';
import { messagesOf } from '../base/field/field-rules.js';
import { messageStyles } from '../base/field/field.styles.js';
import type { FormHost } from '../base/field/form/form-context.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import { isFreeKey } from '../base/dom/keys.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { watch, whileConnected } from '../base/element/watch.js';
import { GroupElement } from '../base/field/group-element.js';
import { styles } from './field-array.styles.js';
import { messages } from './messages.js';
import { dragRow } from './row-drag.js';
import { RowViews } from './row-views.js';
import { isPlain } from './stamp.js';

function checkCount(count: number): void {
  if (!Number.isInteger(count) || count < 0) throw new UsageError('"min" and "max" must be whole numbers.');
}

/**
 * A list in a `<g-form>`, with a copy of its `<template>` for each item. The names in the template are paths into an
 * item; if it has none, its one field is the item. Alt+Shift+Up and Alt+Shift+Down move the row that has the focus.
 *
 * Its state, for expressions: `value`, `count`.
 *
 * @tag g-field-array
 * @attr min-message - Replaces the message of `min`. Likewise for `max`.
 * @slot empty - Shows while there are no rows.
 * @fires input - The user has added, removed or moved a row. The events of the fields bubble through it too.
 * @fires change - As `input`.
 * @csspart group - The native fieldset.
 * @csspart label - Its legend.
 * @csspart hint - The hint.
 * @csspart content - The column of rows.
 * @csspart row - A row, with its buttons.
 * @csspart grip - What a row is dragged by.
 * @csspart row-button - A button that moves or removes a row.
 * @csspart add - The button that adds a row.
 * @csspart icon - The icon in a button.
 * @csspart message - An error or a warning of the list as a whole.
 * @csspart message-icon - Its icon.
 * @cssproperty --g-row-columns - The `grid-template-columns` of a row. By default, as many of 128px or more as fit.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GFieldArray extends GroupElement {
  static override styles = [GroupElement.styles, iconButtonStyles, visuallyHiddenStyles, messageStyles, styles];

  /** The least number of rows. It starts with as many, unless the record has a list. */
  @property({ type: Number, check: checkCount }) min = 0;

  /** The greatest number of rows. */
  @property({ type: Number, check: checkCount }) max: number | null = null;

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: Number }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: Number }) }) maxFrom = '';

  /** The text of the button that adds a row. */
  @property({ attribute: 'add-label', text: true }) addLabel = '';

  /** The user cannot move rows. */
  @property({ type: Boolean, attribute: 'fixed-order' }) fixedOrder = false;

  /** Rules over the whole list. */
  @property({ attribute: false }) validators: readonly Rule<never>[] = [];

  /** What expressions can read. */
  readonly state: { readonly value: readonly unknown[]; readonly count: number } = publishState({
    value: () => this.#rows.value as unknown[],
    count: () => this.#rows.forms.length,
  });

  readonly #rows = new Rows(() => new Form(), {
    editable: () => !this.off,
    focus: () => this.focus(),
  });
  readonly #views = new RowViews(this, (row) => this.#hostOf(row));
  #initial: readonly Form[] = [];
  #status?: Message;
  #options?: string;

  constructor() {
    super();
    watch(this, () => this.outer?.join(this.path, this.#rows, this));
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.requestUpdate());
      observer.observe(this, { childList: true });
      reportIfLasting(this, () => !this.#template && new UsageError('It needs a <template> for its rows.'));
      return () => observer.disconnect();
    });
  }

  /** Adds a row, for an item or with the fields' defaults; at the end, unless an index is given. */
  addRow(item?: unknown, index = this.state.count): void {
    this.#checkIndex(index, 1);
    this.#arrange(this.#rows.forms.toSpliced(index, 0, this.#rows.createRow(item)));
  }

  removeRow(index: number): void {
    this.#checkIndex(index);
    this.#arrange(this.#rows.forms.toSpliced(index, 1));
  }

  moveRow(from: number, to: number): void {
    for (const index of [from, to]) this.#checkIndex(index);
    const { forms } = this.#rows;
    this.#arrange(forms.toSpliced(from, 1).toSpliced(to, 0, forms[from]!));
  }

  /** @internal Makes the rows now, for a caller that fills them, and gives each with its element. Observable. */
  showRows(): { form: Form; view: HTMLElement }[] {
    const { forms } = this.#rows;
    untracked(() => this.#views.show(forms, this.#template));
    return forms.map((form) => ({ form, view: this.#views.get(form)! }));
  }

  /** Focuses the button that adds a row, or else the last that removes one. */
  override focus(options?: FocusOptions): void {
    [...this.renderRoot.querySelectorAll<HTMLElement>('.add:enabled, .remove:enabled')].at(-1)?.focus(options);
  }

  protected override willUpdate(changes: PropertyValues): void {
    const { min, label } = this;
    const locale = localeOf(this);
    const wording = { label: label || this.ariaLabel || undefined, locale, messages: messagesOf(this) };
    const options = JSON.stringify([min, this.max, wording]);
    if (options !== this.#options || changes.has('validators')) {
      const blank = (_: unknown, index: number) => this.#initial[index] ?? untracked(() => this.#rows.createRow());
      this.#initial = Array.from({ length: min }, blank);
      const validators = [this.#checkLength, ...(this.validators ?? [])] as Rule[];
      this.#rows.configure({ ...wording, validators, initial: this.#initial });
    }
    this.#options = options;
    const { forms } = this.#rows;
    untracked(() => this.#views.show(forms, this.#template));
  }

  protected override render(): TemplateResult {
    const { forms, shownMessages } = this.#rows;
    const shown = forms.filter((row) => this.#views.get(row));
    return this.renderGroup(
      html`<div part="content">
          ${
            shown.length
              ? repeat(
                  shown,
                  (row) => row,
                  (row, index) => this.#renderRow(row, index),
                )
              : html`<slot name="empty">${this.#readOnly ? '—' : nothing}</slot>`
          }
        </div>
        <div id="messages" aria-live="polite">${shownMessages.map(renderMessage)}</div>
        <button
          class="add"
          part="add"
          ?hidden=${this.#readOnly}
          ?disabled=${forms.length >= (this.max ?? Infinity)}
          @click=${this.#onAdd}
        >
          ${renderGlyph(plus)}${this.addLabel || this.#say(messages.add())}
        </button>
        <div class="visually-hidden" role="status">${this.#status ? this.#say(this.#status) : nothing}</div>`,
    );
  }

  #renderRow(row: Form, index: number): TemplateResult {
    const { count } = this.state;
    const button = (name: 'up' | 'down' | 'remove', icon: string, enabled: boolean, run: () => void) =>
      html`<button
        class="icon-button ${name}"
        part="row-button"
        aria-label=${this.#say(messages[name]({ row: index + 1 }))}
        ?disabled=${!enabled}
        @click=${run}
      >
        ${renderGlyph(icon)}
      </button>`;
    return html`<div
      class="row"
      part="row"
      role="group"
      aria-label=${this.#say(messages.row({ row: index + 1 }))}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
    >
      <slot name=${this.#views.get(row)!.slot}></slot>
      <div class="tools" ?hidden=${this.#readOnly}>
        ${
          this.fixedOrder
            ? nothing
            : html`<span class="grip" part="grip" @pointerdown=${(event: PointerEvent) => this.#onGrab(event, index)}
                  >${renderGlyph(gripVertical)}</span
                >
                ${button('up', chevronUp, index > 0, () => this.#move(index, index - 1))}
                ${button('down', chevronDown, index < count - 1, () => this.#move(index, index + 1))}`
        }
        ${button('remove', trash, count > this.min, () => this.#remove(index))}
      </div>
    </div>`;
  }

  get #readOnly(): boolean {
    return !!this.outer?.textView?.();
  }

  get #template(): HTMLTemplateElement | null {
    return this.querySelector(':scope > template');
  }

  get #rowElements(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.row')];
  }

  #say(message: Message): string {
    return translate(message, localeOf(this));
  }

  #hostOf(row: Form): FormHost {
    const plain = isPlain(this.#template!);
    return this.hostWith((name, field, element, nesting) => {
      const inner = nesting?.row;
      const own = name || (plain && !inner ? SELF : '');
      if (this.outer?.hasForm()) return this.outer.join(own, field, element, { ...nesting, row: inner ?? row });
      return (inner ?? row).attach(own, field, nesting);
    });
  }

  readonly #checkLength: Validator<unknown[]> = ({ length }) => {
    const constraint = length < this.min ? 'min' : length > (this.max ?? Infinity) && 'max';
    return !constraint || { message: messages[constraint]({ count: this[constraint] }), rule: 'length', constraint };
  };

  #checkIndex(index: number, beyond = 0): void {
    if (!Number.isInteger(index) || index < 0 || index >= this.state.count + beyond)
      throw new UsageError(`There is no row ${index}.`);
  }

  #arrange(rows: readonly Form[]): void {
    const focused = this.matches(':focus-within') ? focusedElement(this) : undefined;
    this.#rows.raw = rows;
    if (this.hasUpdated) this.performUpdate();
    if (focused && focused !== focusedElement(this)) focused.focus();
  }

  #edited(status: Message): void {
    this.#status = status;
    this.requestUpdate();
    this.#rows.edited();
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  async #onAdd(): Promise<void> {
    this.addRow();
    this.#edited(messages.added({ row: this.state.count }));
    const content = [...(this.#views.get(this.#rows.forms.at(-1))?.querySelectorAll<HTMLElement>('*') ?? [])];
    await Promise.all(content.map((element) => (element as { updateComplete?: unknown }).updateComplete));
    const takesFocus = (element: HTMLElement) =>
      element.localName !== 'label' && (element.focus(), element.matches(':focus-within'));
    if (!content.some(takesFocus)) this.focus();
  }

  #remove(index: number): void {
    this.removeRow(index);
    this.#edited(messages.removed({ row: index + 1 }));
    const next = this.#rowElements[Math.min(index, this.state.count - 1)];
    (next?.querySelector<HTMLElement>('.remove:enabled') ?? this).focus();
  }

  #move(from: number, to: number): void {
    const pressed = this.shadowRoot!.activeElement;
    this.moveRow(from, to);
    this.#edited(messages.moved({ row: to + 1, count: this.state.count }));
    // At either end, the button that was pressed is now disabled.
    if (pressed?.matches(':disabled')) this.#rowElements[to]!.querySelector<HTMLElement>('.tools :enabled')?.focus();
  }

  #onGrab(event: PointerEvent, index: number): void {
    const row = this.#rows.forms[index];
    const isCurrent = (to: number) => row === this.#rows.forms[index] && to < this.state.count;
    if (!this.off) dragRow(event, this.#rowElements, index, (to) => isCurrent(to) && this.#move(index, to));
  }

  #onKeyDown(event: KeyboardEvent, index: number): void {
    const step = event.key === 'ArrowUp' ? -1 : +(event.key === 'ArrowDown');
    if (!step || !event.altKey || !event.shiftKey || this.fixedOrder || this.off || this.#readOnly || !isFreeKey(event))
      return;
    event.preventDefault();
    if (this.#rows.forms[index + step]) this.#move(index, index + step);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-field-array': GFieldArray;
  }
}
