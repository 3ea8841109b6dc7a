import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { lazy } from '../../core/lazy.js';
import type { Parsed } from '../../core/text/number-text.js';
import { computed, untracked } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { filterOptions, optionsNamed } from '../../data/options/option-filter.js';
import type { OptionList } from '../../data/options/option-list.js';
import type { OptionLoader } from '../../data/options/option-query.js';
import { asList } from '../../forms/choices.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { chevronDown } from '../../theme/lucide.js';
import { renderGlyph } from '../base/element/icons.js';
import { isFreeKey, isTab } from '../base/dom/keys.js';
import { property } from '../base/element/property.js';
import { watch } from '../base/element/watch.js';
import { messages } from '../base/choice/choice-element.js';
import { DropDownElement } from '../base/choice/drop-down-element.js';
import type { DropDown } from '../base/choice/drop-down.js';
import type { TagInput } from './tag-input.js';
import { holdChoice, tagsIn, TypedName, TypedText, typedTextIn } from './typed-text.js';

const tagsModule = lazy('tags', () => import('./tag-input.js'));

const DEBOUNCE_MS = 200;

/**
 * A field that offers matching options as the user types. Text that names an option stands for it; other text is an
 * error, unless `free-text` allows it. Its options are `<g-option>` children, `options`, `src` or `loadOptions`.
 * With `multiple`, each choice becomes a tag.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-combo-box
 * @attr required-message - Replaces the message of `required`.
 * @attr parse-message - Replaces the message for text that names no option.
 * @fires input - The user has typed or chosen.
 * @fires change - The user has chosen, or has left the text.
 * @csspart label - The label.
 * @csspart box - The outline.
 * @csspart input - The native input.
 * @csspart toggle - The button that opens the list.
 * @csspart toggle-icon - Its arrow.
 * @csspart clear - The Clear button.
 * @csspart clear-icon - Its icon.
 * @csspart tag - With `multiple`, a chosen option.
 * @csspart tag-icon - That option's icon.
 * @csspart tag-remove - The button that removes a tag.
 * @csspart tag-remove-icon - Its icon.
 * @csspart popup - The list.
 * @csspart group-label - The label of an `<optgroup>`.
 * @csspart option - An option.
 * @csspart selected - The chosen option.
 * @csspart option-icon - An option's icon.
 * @csspart option-check - The mark of the chosen option.
 * @csspart notice - What the list says while it loads, is empty or has failed.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate open - The list is open.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GComboBox<Value = unknown> extends DropDownElement<Value> {
  static override styles = [...DropDownElement.styles, visuallyHiddenStyles];

  /** What kind of native input it stands for. */
  readonly type = 'text';

  /** Text that names no option is the value itself. */
  @property({ type: Boolean, attribute: 'free-text' }) freeText = false;

  /** With `server`, `src` is searched for each text, and read page by page. With `client` it is loaded once. */
  @property({ oneOf: ['client', 'server'] }) filtering: 'client' | 'server' = 'client';

  /** Gives the options for a text. It is called after a pause in typing, and its signal aborts when the text changes. */
  @property({ attribute: false }) loadOptions: OptionLoader | null = null;

  #showLabel?: () => void;
  #tags?: TagInput;

  readonly #matches = computed(() => filterOptions(this.source.list, this.#typedText?.text ?? ''));

  /** A new one for each setting of `free-text`, so that the text is read again. */
  readonly #transformers = [false, true].map((freeText): Transformer<Value, unknown> => ({
    parse: (raw) =>
      (raw instanceof TypedText ? this.#parse(raw, freeText) : { value: this.typed(raw) }) as Parsed<Value>,
    // Text that still waits for its answer stays as it was typed.
    format: (value) => (this.#pending && value === this.#typedText?.text ? this.#typedText : value),
  }));

  /** With `multiple`, the raw value is a list of values and of what was typed. */
  readonly #listTransformer: Transformer<Value, unknown> = {
    parse: (raw) => {
      const values = tagsIn(raw).filter((item) => !(item instanceof TypedName));
      return { value: values.map((value) => this.typed(value)) as Value };
    },
    // Leaving the field formats its own value, which must not drop what was typed.
    format: (value) => untracked(() => (value === this.field.value ? this.field.raw : asList(value))),
  };

  constructor() {
    super();
    watch(this, () => {
      const typedText = this.#typedText;
      if (typedText && this.#asksForEachText) this.source.ask(typedText.text.trim(), DEBOUNCE_MS);
    });
    watch(this, () => {
      if (this.field.raw !== this.#typedText) return;
      const [option, rival] =
        this.#typedText && !this.#pending ? optionsNamed(this.source.list, this.#typedText.text) : [];
      if (!option || rival) return;
      // The answer has come after the user has left, so the page has not heard of the value yet.
      if (this.control && !this.matches(':focus-within')) queueMicrotask(() => this.#typedText && this.pick(option));
    });
  }

  /** What a native form submits: the value as text, or the `id` of a record. Text that names no option is itself. */
  override get value(): string {
    return this.field.parsed ? super.value : this.#typedText!.text;
  }
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  protected get rules(): Rules<Value, unknown> {
    if (this.multiple) {
      const { tags, requirement } = this;
      return { transformer: this.#listTransformer, validators: tags ? [tags.check, ...requirement] : requirement };
    }
    const waitForAnswer = () => (this.#typedText ? this.#pending : undefined);
    return { transformer: this.#transformers[+this.freeText], validators: [waitForAnswer, ...this.requirement] };
  }

  /** @internal */
  protected get tags(): TagInput | undefined {
    const module = this.multiple && tagsModule.value;
    if (!module || !this.shadowRoot) return undefined;
    this.#tags ??= new module.TagInput(this, this.tagHooks);
    return this.#tags;
  }

  /** @internal */
  protected override get shown(): OptionList {
    return this.#asksForEachText ? this.source.list : this.#matches.value;
  }

  /** @internal */
  protected override get notice(): Message | string | undefined {
    const { error } = this.source.query?.state ?? {};
    if (!this.#typedText || this.#pending || error || this.shown.options.length) return super.notice;
    return (this.freeText && this.tags?.advice) || messages.noMatch();
  }

  /** @internal Free text is its own label. */
  protected override awaitsLabel(value: unknown): boolean {
    return !this.freeText && super.awaitsLabel(value);
  }

  /** @internal */
  protected override get remarks(): (Message | string | undefined)[] {
    return this.freeText ? [] : super.remarks;
  }

  get #typedText(): TypedText | undefined {
    return typedTextIn(this.field.raw);
  }

  /** A tag input with nothing to suggest has no list. */
  get #hasList(): boolean {
    return !this.multiple || !this.freeText || !!this.src || !!this.loadOptions || !!this.source.list.options.length;
  }

  get #asksForEachText(): boolean {
    return !!this.loadOptions || (!!this.src && this.filtering === 'server');
  }

  get #pending(): Promise<void> | undefined {
    return this.source.query?.state.pending;
  }

  #parse({ text }: TypedText, freeText: boolean): Parsed<unknown> {
    if (!text.trim()) return { value: null };
    if (this.#pending) return { value: text };
    const named = optionsNamed(this.source.list, text);
    if (named.length === 1) return { value: this.asSaved(named[0]!.value) };
    if (freeText) return { value: text };
    return { problem: named.length ? messages.ambiguous() : messages.unknown() };
  }

  protected override update(changes: PropertyValues): void {
    if (!this.#asksForEachText) this.source.askOnce();
    super.update(changes);
    this.#showLabel?.();
  }

  protected override render(): TemplateResult {
    const list = this.openList;
    const count = list && this.#typedText && !this.#pending ? Math.max(this.optionCount, this.shown.options.length) : 0;
    return html`${this.renderLabel()}
      <div class="box" part="box">
        <input
          ${ref(this.#adoptInput)}
          id="control"
          part="input"
          role="combobox"
          autocomplete="off"
          aria-autocomplete="list"
          aria-describedby="chosen messages hint tip"
          name=${this.name || nothing}
          placeholder=${this.shownPlaceholder || nothing}
          ?disabled=${this.unavailable}
          ?readonly=${this.locked}
          aria-expanded=${!!list}
          aria-controls=${list ? 'list' : nothing}
          aria-activedescendant=${list?.view.activeId ?? nothing}
          aria-label=${this.outerLabel ?? nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
          @input=${this.#onInput}
          @keydown=${this.#onKey}
        />
        ${this.renderClearButton()}
        <button
          class="icon-button"
          part="toggle"
          tabindex="-1"
          aria-label=${translate(messages.toggle(), this.locale)}
          ?hidden=${!this.#hasList}
          ?disabled=${!this.editable}
          @mousedown=${(event: Event) => event.preventDefault()}
          @click=${this.#onToggle}
        >
          ${renderGlyph(chevronDown, 'toggle-icon')}
        </button>
        ${this.tags?.render()}
      </div>
      <div class="visually-hidden" aria-live="polite">
        ${count ? translate(messages.matches({ count }), this.locale) : nothing}
      </div>
      ${this.renderList()}${this.renderNotes()}`;
  }

  readonly #adoptInput = (input?: Element): void => {
    const textFor = (value: unknown) => untracked(() => (this.awaitsLabel(value) ? '' : this.labelFor(value)));
    if (input)
      this.#showLabel ??= holdChoice(input as HTMLInputElement, { labelFor: textFor, isList: () => this.multiple });
  };

  /** @internal */
  protected override withOpenList(next?: (list: DropDown) => void): void {
    if (this.#hasList) super.withOpenList(next);
  }

  /** @internal */
  protected openBy(key?: string): void {
    if (this.#asksForEachText || this.source.query?.state.error) {
      this.source.ask(this.#asksForEachText ? this.#typedText?.text.trim() : '');
    }
    const wasOpen = !!this.openList;
    this.withOpenList((list) => key && (wasOpen || !list.view.active) && list.move(key));
  }

  #onToggle(): void {
    this.control!.focus();
    if (this.openList) this.close();
    else this.openBy();
  }

  #onInput(event: Event): void {
    // A choice fires `input` too, but not as an InputEvent.
    if (!isA(event, InputEvent)) return;
    if (!this.control!.value && this.#asksForEachText) this.source.ask('', DEBOUNCE_MS);
    this.withOpenList((list) => list.view.activate(-1, 'nearest'));
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!isFreeKey(event) || !this.editable) return;
    const list = this.openList;
    // A key that moves the caret returns to the text.
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) return list?.view.activate(-1);
    if (ctrlKey || metaKey) return;
    // Where only options count, Enter takes the best match.
    const best = key === 'Enter' && this.#typedText && !this.freeText && !this.#pending && !this.field.parsed;
    const option = list && (list.view.active ?? (best ? this.shown.options[this.shown.enabledFrom(0, 1)] : undefined));
    if (key === 'Enter' || isTab(event)) {
      if (!option) return this.close();
      this.pick(option);
      if (isTab(event)) return;
    } else if (key === 'ArrowUp' && altKey) this.close();
    else if (!shiftKey && (key === 'ArrowDown' || key === 'ArrowUp' || (list && key.startsWith('Page'))))
      this.openBy(altKey ? undefined : key);
    else return;
    event.preventDefault();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-combo-box': GComboBox;
  }
}
