import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { Rules } from '../../forms/types.js';
import { chevronDown } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { isFreeKey, isTab } from '../base/dom/keys.js';
import { TypeAhead } from '../base/dom/type-ahead.js';
import { DropDownElement } from '../base/choice/drop-down-element.js';
import type { Tags } from '../base/choice/tags/tags.js';

const tagsModule = lazy('tags', () => import('../base/choice/tags/tags.js'));

/**
 * A choice of one option from a list that drops down. Its options are `<g-option>` children, `options` or `src`.
 * It starts with no value, unless `value` or a `selected` option gives one. With `multiple`, the chosen options show
 * as tags.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-select
 * @attr required-message - Replaces the message of `required`.
 * @fires input - The user has chosen.
 * @fires change - The user has chosen.
 * @csspart label - The label.
 * @csspart box - The outline.
 * @csspart input - The native button that shows the choice.
 * @csspart icon - The icon of the chosen option.
 * @csspart toggle-icon - The arrow.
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
export class GSelect<Value = unknown> extends DropDownElement<Value> {
  readonly #typeAhead = new TypeAhead();
  #tags?: Tags;

  /** What kind of native control it stands for. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** The index of the first chosen option; -1 while there is none. */
  get selectedIndex(): number {
    return this.source.list.options.findIndex((option) => this.isChosen(option));
  }
  set selectedIndex(index: number) {
    this.modelValue = this.source.list.options[index]?.value as Value | undefined;
  }

  protected get rules(): Rules<Value, unknown> {
    return this.choiceRules;
  }

  /** @internal */
  protected get tags(): Tags | undefined {
    const module = this.multiple && tagsModule.value;
    if (!module) return undefined;
    this.#tags ??= new module.Tags(this, this.tagHooks);
    return this.#tags;
  }

  protected override update(changes: PropertyValues): void {
    this.source.askOnce();
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const { openList: list, modelValue } = this;
    const label = this.awaitsLabel(modelValue) ? '' : this.multiple ? this.readOnlyText : this.labelFor(modelValue);
    return html`${this.renderLabel()}
      <div class="box" part="box">
        <button
          id="control"
          part="input"
          role="combobox"
          aria-haspopup="listbox"
          aria-describedby="messages hint tip"
          ?disabled=${this.unavailable}
          aria-expanded=${!!list}
          aria-controls=${list ? 'list' : nothing}
          aria-activedescendant=${list?.view.activeId ?? nothing}
          aria-label=${this.outerLabel ?? nothing}
          aria-readonly=${this.locked || nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
          @click=${this.#onClick}
          @keydown=${this.#onKey}
          @keyup=${keepSpace}
        >
          ${renderIcon(this, this.source.find(modelValue)?.icon)}
          <span class=${label ? '' : 'placeholder'}>${label || this.shownPlaceholder}</span>
        </button>
        ${this.renderClearButton()}${renderGlyph(chevronDown, 'toggle-icon')}${this.tags?.render()}
      </div>
      ${this.renderList()}${this.renderNotes()}`;
  }

  #onClick(): void {
    // Safari does not focus a button that is clicked.
    this.control!.focus();
    if (this.openList) this.close();
    else this.openBy();
  }

  /** @internal */
  protected openBy(key?: string): void {
    if (this.source.query?.state.error) this.source.ask();
    const wasOpen = !!this.openList;
    this.withOpenList((list) => key && (wasOpen || !key.startsWith('Arrow') || !list.view.active) && list.move(key));
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || !this.editable) return;
    const { key, altKey, ctrlKey, metaKey } = event;
    const list = this.openList;
    const confirm = () => (list?.view.active ? this.pick(list.view.active) : this.close());
    if (isTab(event)) return confirm();
    if (this.#find(event)) return event.preventDefault();
    if (ctrlKey || metaKey) return;
    if (key === 'Enter' || key === ' ' || (altKey && /^Arrow(Up|Down)/.test(key)))
      void (list ? confirm() : this.openBy());
    else if (/^(Arrow(Up|Down)|Page|Home|End)/.test(key) && !altKey) this.openBy(key);
    else if (this.clearable && (key === 'Delete' || key === 'Backspace')) this.pick(undefined);
    else return;
    event.preventDefault();
  }

  /** Letters move in the open list, and choose at once in the closed one, as in a native select. With `multiple` they open it. */
  #find(event: KeyboardEvent): boolean {
    const { openList: list, shown } = this;
    const index = this.#typeAhead.find(event, {
      count: shown.options.length,
      current: list?.view.activeIndex ?? shown.indexOf(this.modelValue),
      locale: this.locale,
      labelAt: (at) => (shown.options[at]!.disabled ? '' : shown.options[at]!.label),
    });
    if (index === undefined || index < 0) return index !== undefined;
    if (list || this.multiple) this.withOpenList(({ view }) => view.activate(index, 'nearest'));
    else this.pick(shown.options[index]);
    return true;
  }
}

/** Firefox clicks a button when Space goes up, even though its way down was cancelled. */
function keepSpace(event: KeyboardEvent): void {
  if (event.key === ' ') event.preventDefault();
}

declare global {
  interface HTMLElementTagNameMap {
    'g-select': GSelect;
  }
}
