import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { translate } from '../../core/i18n/messages.js';
import { computed } from '../../core/signals.js';
import { keyOf, type Option } from '../../data/options/option-list.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { isSelectAll } from '../base/collection/collection-gestures.js';
import type { FormValue } from '../base/field/field-controller.js';
import { inputStyles } from '../base/field/field.styles.js';
import { isFreeKey } from '../base/dom/keys.js';
import { property } from '../base/element/property.js';
import { TypeAhead } from '../base/dom/type-ahead.js';
import { ChoiceElement, messages } from '../base/choice/choice-element.js';
import { OptionView } from '../base/choice/option-view.js';
import { optionStyles } from '../base/choice/option-view.styles.js';
import { styles } from './list-box.styles.js';

function checkSize(size: number): void {
  if (!(size >= 1)) throw new UsageError('"size" must be a number of rows, 1 or more.');
}

/**
 * A list that is always open, for one choice or several. With `multiple` its typed value is an array, in the order of
 * the options. Its options are `<g-option>` children, `options` or `src`.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-list-box
 * @attr required-message - Replaces the message of `required`.
 * @fires input - The user has changed the choice.
 * @fires change - The user has changed the choice.
 * @csspart label - The label.
 * @csspart box - The outline.
 * @csspart scroller - The list.
 * @csspart group-label - The label of an `<optgroup>`.
 * @csspart option - An option.
 * @csspart selected - A chosen option.
 * @csspart option-icon - An option's icon.
 * @csspart option-check - The mark of a chosen option.
 * @csspart notice - What the list says while it loads, is empty or has failed.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GListBox<Value = unknown> extends ChoiceElement<Value, readonly unknown[]> {
  static override styles = [ChoiceElement.styles, inputStyles, optionStyles, styles];

  /** Any number of options can be chosen. */
  @property({ type: Boolean }) multiple = false;

  /** How many rows it shows at a time. */
  @property({ type: Number, check: checkSize }) size = 6;

  readonly #keys = computed(() => new Set(this.field.raw.map(keyOf)));
  readonly #view = new OptionView(this, { list: () => this.source.list, isSelected: (option) => this.#has(option) });
  readonly #typeAhead = new TypeAhead();
  /** Where a range starts. */
  #anchor = -1;

  readonly #transformers = [false, true].map((multiple): Transformer<Value, readonly unknown[]> => ({
    parse: (raw) => ({ value: (multiple ? raw.map((value) => this.typed(value)) : this.typed(raw[0])) as Value }),
    format: (value) => (value == null ? [] : Array.isArray(value) ? value : [value]),
  }));

  constructor() {
    super([]);
  }

  /** What kind of native control it stands for. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** The first chosen value, as text. For all of them, see `modelValue`. */
  override get value(): string {
    return this.textOf(this.typed(this.field.raw[0]));
  }
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  /** The index of the first chosen option; -1 while there is none. Setting it chooses that option alone. */
  get selectedIndex(): number {
    return this.source.list.options.findIndex((option) => this.#has(option));
  }
  set selectedIndex(index: number) {
    this.modelValue = this.source.list.options[index]?.value as Value | undefined;
  }

  /** @internal */
  protected override get takesSeveral(): boolean {
    return this.multiple;
  }

  protected get rules(): Rules<Value, readonly unknown[]> {
    return { transformer: this.#transformers[+this.multiple], validators: this.requirement };
  }

  protected rawOf(value: string): readonly unknown[] {
    return value ? [value] : [];
  }

  /** @internal */
  protected override get defaultRaw(): readonly unknown[] {
    return this.defaultValue ? [this.defaultValue] : this.source.preselected.slice(this.multiple ? 0 : -1);
  }

  /** @internal */
  protected override get formValue(): FormValue {
    return this.field.raw.length ? super.formValue : null;
  }

  protected override update(changes: PropertyValues): void {
    this.source.askOnce();
    if (!this.hasUpdated) this.#activateChosen();
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { pending, error } = this.source.query?.state ?? {};
    const empty = !this.source.list.options.length;
    return html`${this.renderLabel()}
      <div class="box" part="box" .style=${`--_rows:${this.size ?? 6}`}>
        <div
          id="control"
          class="scroller"
          part="scroller"
          role="listbox"
          aria-describedby="messages hint tip"
          tabindex=${this.unavailable ? nothing : 0}
          aria-label=${this.outerLabel ?? (this.label || nothing)}
          aria-activedescendant=${this.#view.activeId}
          aria-multiselectable=${this.multiple || nothing}
          aria-busy=${!!pending || nothing}
          aria-disabled=${this.unavailable || nothing}
          aria-readonly=${this.locked || nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
          @focus=${this.#onFocus}
          @click=${this.#onClick}
          @keydown=${this.#onKey}
        >
          <div class="rows"></div>
        </div>
        <div class="notice" part="notice" role="status">
          ${empty ? html`<div>${translate(error ?? (pending ? messages.loading() : messages.none()), this.locale)}</div>` : nothing}
        </div>
      </div>
      ${this.renderNotes()}`;
  }

  #has({ value }: Option): boolean {
    return this.#keys.value.has(keyOf(value));
  }

  #activateChosen(): void {
    const { raw } = this.field;
    if (raw.length) this.#view.activate((this.#anchor = this.source.list.indexOf(raw[0])), 'nearest');
  }

  #onFocus(): void {
    if (this.source.query?.state.error) this.source.ask();
    // Not on a press, which would scroll the row from under the pointer.
    if (this.#view.active || this.control!.matches(':hover:not(:focus-visible)')) return;
    this.#activateChosen();
    if (!this.#view.active) this.#view.activate(this.source.list.enabledFrom(0, 1), 'nearest');
  }

  #onClick(event: MouseEvent): void {
    const index = this.#view.indexOf(event);
    if (index < 0 || !this.editable) return;
    this.#view.activate(index);
    this.#choose(index, event.shiftKey);
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || !this.editable) return;
    const { options } = this.source.list;
    const from = this.#view.activeIndex;
    const found = this.#typeAhead.find(event, {
      count: options.length,
      current: from,
      locale: this.locale,
      labelAt: (at) => (options[at]!.disabled ? '' : options[at]!.label),
    });
    // The first press of an arrow in a list with no choice takes the option that it is on.
    const first = !this.multiple && !this.field.raw.length && from >= 0 && event.key === 'ArrowDown';
    const to = found ?? (event.altKey ? undefined : first ? from : this.#view.destination(event.key));
    if (to !== undefined) this.#move(from, to, event.shiftKey && found === undefined);
    else if (event.key === ' ' && from >= 0) this.#choose(from, event.shiftKey);
    else if (this.multiple && isSelectAll(event))
      this.#set(
        0,
        options.length - 1,
        options.some((option) => !option.disabled && !this.#has(option)),
      );
    else return;
    event.preventDefault();
  }

  #move(from: number, to: number, range: boolean): void {
    if (to < 0) return;
    this.#view.activate(to, 'nearest');
    if (!this.multiple) this.#choose(to, false);
    else if (range) this.#set(Math.max(from, 0), to, true);
  }

  #choose(index: number, range: boolean): void {
    const option = this.source.list.options[index]!;
    if (!this.multiple) return void (this.#has(option) || this.commit([this.asSaved(option.value)]));
    if (range && this.#anchor >= 0) return this.#set(this.#anchor, index, true);
    this.#set((this.#anchor = index), index, !this.#has(option));
  }

  /** Chooses or drops the enabled options between two rows. A value that no option has stays. */
  #set(a: number, b: number, on: boolean): void {
    const { list } = this.source;
    const { raw } = this.field;
    const saved = new Map([this.field.savedValue, raw].flat().map((value) => [keyOf(value), value]));
    const wanted = (option: Option, index: number) =>
      index >= Math.min(a, b) && index <= Math.max(a, b) && !option.disabled ? on : this.#has(option);
    const chosen = list.options.filter(wanted).map(({ value }) => saved.get(keyOf(value)) ?? value);
    const next = [...chosen, ...raw.filter((value) => list.indexOf(value) < 0)];
    if (next.length !== raw.length) this.commit(next);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-list-box': GListBox;
  }
}
