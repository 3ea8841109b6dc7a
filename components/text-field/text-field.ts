import type { TemplateResult } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { Validator } from '../../forms/types.js';
import { email, url } from '../../forms/validators/text.js';
import { renderIcon } from '../base/element/icons.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { followsList } from '../base/field/list-attribute.js';
import { anyCase, property } from '../base/element/property.js';
import { TextElement } from '../base/field/text-element.js';

const clearButton = lazy('clear button', () => import('../base/field/clear-button.js'));

const itemsOf = (text: string) => text.split(',').map((item) => item.trim());

/**
 * A field for one line of text.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-text-field
 * @attr required-message - Replaces a rule's message. Likewise for `pattern`, `minlength`, `maxlength` and `type`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart icon - The icon.
 * @csspart clear - The button that empties the field.
 * @csspart clear-icon - Its icon.
 * @csspart counter - The count of characters.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GTextField<Value = string> extends TextElement<Value> {
  /** The kind of text. An `email` or a `url` is trimmed and checked. */
  @property({ oneOf: ['text', 'email', 'url', 'tel', 'search'], read: anyCase })
  type: 'text' | 'email' | 'url' | 'tel' | 'search' = 'text';

  /** With `type="email"`, it takes several addresses with commas between them. The value is still one text. */
  @property({ type: Boolean }) multiple = false;

  /** The id of a `<datalist>`, whose values are suggested. */
  @property({ onChange: followsList }) list = '';

  /** The name of an icon that stands before the text. */
  @property() icon = '';

  /** Offers a button that takes the text away. */
  @property({ type: Boolean }) clearable = false;

  /** Opens the suggestions of `list`. The browser allows it only in answer to the user. */
  showPicker(): void {
    this.renderedControl.showPicker();
  }

  /** @internal */
  protected override get address(): Validator<string | null> | undefined {
    return this.type === 'email' ? email() : this.type === 'url' ? url() : undefined;
  }

  /** @internal */
  protected override forEachItem(check: Validator<string | null>): Validator<string | null> {
    if (!this.#isList) return check;
    return (text, context) => {
      // A check lets empty text pass, which an item between commas must not be.
      const items = text ? itemsOf(text).map((item) => item || ',') : [];
      return items.map((item) => check(item, context)).find((verdict) => verdict !== true);
    };
  }

  protected override rawOf(value: string): string {
    const line = super.rawOf(value);
    return this.#isList ? itemsOf(line).join() : line;
  }

  get #isList(): boolean {
    return this.multiple && this.type === 'email';
  }

  protected get inputAttributes(): InputAttributes {
    return { type: this.type, multiple: this.#isList, maxlength: this.maxLength };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    const module = this.clearable ? clearButton.value : undefined;
    const button =
      this.editable && this.field.raw ? module?.renderClearButton(this, () => this.commit(null)) : undefined;
    return super.renderContent(renderIcon(this, this.icon), button);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-text-field': GTextField;
  }
}
