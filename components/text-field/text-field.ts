import { UsageError } from '../../core/diagnostics.js';
import { text } from '../../forms/transformers/text.js';
import type { Rules, Validator } from '../../forms/types.js';
import { required } from '../../forms/validators/required.js';
import { email, length, pattern, url } from '../../forms/validators/text.js';
import { InputElement, type InputAttributes } from '../base/input-element.js';
import { property } from '../base/property.js';

function checkLength(limit: number): void {
  if (!Number.isInteger(limit) || limit < 0) throw new UsageError('"minlength" and "maxlength" must be whole numbers.');
}

/**
 * A field for one line of text.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-text-field
 * @attr required-message - Replaces a rule's message. Likewise for `pattern`, `minlength`, `maxlength` and `type`.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GTextField<Value = string> extends InputElement<Value> {
  /** The kind of text. An `email` or a `url` is trimmed and checked. */
  @property({ oneOf: ['text', 'email', 'url', 'tel', 'search'] })
  type: 'text' | 'email' | 'url' | 'tel' | 'search' = 'text';

  /** A regular expression that the whole text has to match, unless it is empty. */
  @property({ check: pattern }) pattern = '';

  /** The least number of characters, unless the field is empty. */
  @property({ type: Number, attribute: 'minlength', check: checkLength }) minLength: number | null = null;

  /** The greatest number of characters. */
  @property({ type: Number, attribute: 'maxlength', check: checkLength }) maxLength: number | null = null;

  /** @internal */
  protected get rules(): Rules<Value, string> {
    const { type, minLength: min, maxLength: max, namedTransformer } = this;
    const address = type === 'email' ? email() : type === 'url' && url();
    const onText = [address, (min ?? max) != null && length({ min, max }), this.pattern && pattern(this.pattern)];
    const checks = onText.filter(Boolean) as Validator<unknown>[];
    const filled = this.required ? [required()] : [];
    // A transformer's value need not be text, so these check what was typed.
    if (namedTransformer)
      return { syntax: checks as unknown as Rules['syntax'], transformer: namedTransformer, validators: filled };
    return {
      transformer: text({ trim: !!address }) as Rules<Value, string>['transformer'],
      validators: [...filled, ...checks],
    };
  }

  /** @internal */
  protected rawOf(value: string): string {
    const line = value.replace(/[\r\n]/g, '');
    return this.type === 'email' || this.type === 'url' ? line.trim() : line;
  }

  /** @internal */
  protected get inputAttributes(): InputAttributes {
    return { type: this.type, maxlength: this.maxLength };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-text-field': GTextField;
  }
}
