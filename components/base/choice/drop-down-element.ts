import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { lazy } from '../../../core/lazy.js';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';
import { keyOf, type Option, type OptionList } from '../../../data/options/option-list.js';
import { x } from '../../../theme/lucide.js';
import { iconButtonStyles } from '../../../theme/shared.styles.js';
import { inputStyles } from '../field/field.styles.js';
import { gives } from '../element/expressions/gives.js';
import { renderGlyph } from '../element/icons.js';
import { property } from '../element/property.js';
import { ChoiceElement, messages } from './choice-element.js';
import type { DropDown } from './drop-down.js';
import { styles } from './drop-down.styles.js';
import type { TagHooks, Tags } from './tags/tags.js';

const dropDownModule = lazy('list of options', () => import('./drop-down.js'));

/** What a select and a combo box share: a value or its tags, a box, and a list that drops down from it. */
export abstract class DropDownElement<Value = unknown> extends ChoiceElement<Value, unknown> {
  static override styles = [ChoiceElement.styles, inputStyles, iconButtonStyles, styles];

  /** Any number of options can be chosen. They show as tags, and the typed value is a list. */
  @property({ type: Boolean }) multiple = false;

  /** Shows while there is no value. */
  @property({ text: true }) placeholder = '';

  /** Offers a button that takes the value away. */
  @property({ type: Boolean }) clearable = false;

  /** The value can be read, but not changed. It is not validated. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;

  /** An expression; the field is read-only while it is true. */
  @property({ attribute: 'readonly-when', onChange: gives('readOnly', { as: Boolean }) }) readOnlyWhen = '';

  readonly #dropDown = signal<DropDown>();
  /** Keys that came while the list was loading. They follow once it is open. */
  #waiting?: (() => void)[];

  constructor() {
    super(null);
    this.addEventListener('focusin', () => dropDownModule.preload());
    this.addEventListener('focusout', () => this.close());
  }

  /** Whether the list is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return !!this.openList;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** Focuses the field and opens its list, unless it cannot be edited or seen. The first time, the list has to load. */
  show(): void {
    if (!this.editable || !this.checkVisibility() || this.open) return;
    this.focus();
    this.openBy();
  }

  /** The same as `show()`, under the name that a native control has for it. */
  showPicker(): void {
    this.show();
  }

  /** Closes the list, and leaves the value as it is. */
  close(): void {
    this.#waiting = undefined;
    this.#dropDown.peek()?.hide();
  }

  /** @internal Asks for the options if need be, opens the list, and carries out the key that has opened it. */
  protected abstract openBy(key?: string): void;

  /** @internal With `multiple`, once their code has loaded. Observable. */
  protected abstract get tags(): Tags | undefined;

  /** @internal */
  protected get tagHooks(): TagHooks {
    return { field: this.field, source: this.source, editable: () => this.editable, commit: (raw) => this.commit(raw) };
  }

  /** @internal */
  protected override get takesSeveral(): boolean {
    return this.multiple;
  }

  /** @internal Observable. Not named `list`, which React would set, as it is an attribute of an input. */
  protected get openList(): DropDown | undefined {
    return this.#dropDown.value?.open ? this.#dropDown.value : undefined;
  }

  /** @internal The options in the list. */
  protected get shown(): OptionList {
    return this.source.list;
  }

  /** @internal */
  protected get notice(): Message | string | undefined {
    const { pending, loadingMore, error, shortfall } = this.source.query?.state ?? {};
    if (loadingMore) return messages.loading();
    if (error || this.shown.options.length) return error ?? shortfall;
    return pending ? messages.loading() : messages.none();
  }

  /** @internal */
  protected override get locked(): boolean {
    return super.locked || this.readOnly;
  }

  /** @internal */
  protected override get describesRequirement(): boolean {
    return true;
  }

  /** @internal */
  protected get shownPlaceholder(): string {
    return this.awaitsLabel(this.field.raw) ? translate(messages.loading(), this.locale) : this.placeholder;
  }

  /** @internal The list itself says if options are missing. */
  protected override get remarks(): (Message | string | undefined)[] {
    return [this.source.failure];
  }

  /** @internal How many options there are, loaded or not; -1 if nobody knows. */
  protected get optionCount(): number {
    const { next, total = -1 } = this.source.query?.state ?? {};
    return next ? total : this.shown.options.length;
  }

  protected rawOf(value: string): unknown {
    return value || null;
  }

  /** @internal */
  protected override get defaultRaw(): unknown {
    return this.defaultChoice;
  }

  /** @internal Opens the list at the value, then does `next`. Only the very first time is that not at once. */
  protected withOpenList(next?: (list: DropDown) => void): void {
    if (!this.editable) return;
    if (this.#waiting) {
      this.#waiting.push(() => this.withOpenList(next));
      return;
    }
    const module = dropDownModule.value;
    if (!module) {
      const waiting = [() => this.withOpenList(next)];
      this.#waiting = waiting;
      const resume = (loaded?: unknown) => {
        if (this.#waiting !== waiting) return;
        this.#waiting = undefined;
        if (loaded && this.matches(':focus-within')) for (const step of waiting) step();
      };
      dropDownModule.load().then(resume, () => resume());
      return;
    }
    this.#dropDown.value ??= new module.DropDown(this, {
      list: () => this.shown,
      isSelected: (option) => this.isChosen(option),
      isMultiple: () => this.multiple,
      pick: (option) => this.pick(option),
      label: () => this.ownLabel || this.outerLabel,
      notice: () => this.notice,
      size: () => this.optionCount,
      nearEnd: () => this.source.query?.loadMore(),
    });
    const dropDown = this.#dropDown.value;
    this.performUpdate();
    if (!dropDown.open) dropDown.show(this.shown.indexOf(this.modelValue));
    next?.(dropDown);
  }

  /** @internal Takes an option, or none. */
  protected pick(option: Option | undefined): void {
    if (option && this.multiple) return this.tags?.pick(option);
    this.close();
    if (keyOf(option?.value) !== keyOf(this.field.raw)) this.commit(option ? this.asSaved(option.value) : null);
  }

  /** @internal */
  protected renderClearButton(): TemplateResult | typeof nothing {
    if (!this.clearable || !this.editable || ![this.field.raw].flat().some(keyOf)) return nothing;
    const clear = () => {
      this.control!.focus();
      this.pick(undefined);
    };
    return html`<button
      class="icon-button"
      part="clear"
      tabindex="-1"
      aria-label=${translate(messages.clear(), this.locale)}
      @click=${clear}
    >
      ${renderGlyph(x, 'clear-icon')}
    </button>`;
  }

  /** @internal */
  protected renderList(): unknown {
    return this.#dropDown.value?.render();
  }

  protected override update(changes: PropertyValues): void {
    if (!this.editable) this.close();
    this.setState('open', this.openList);
    super.update(changes);
    this.source.keep([this.modelValue, this.field.savedValue].flat());
  }
}
