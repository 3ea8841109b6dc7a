import { css, html, type TemplateResult } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { text } from '../../../forms/transformers/text.js';
import type { Rules, Validator } from '../../../forms/types.js';
import { required } from '../../../forms/validators/required.js';
import { length, pattern } from '../../../forms/validators/text.js';
import * as t from '../../../theme/tokens.js';
import { InputElement } from './input-element.js';
import { property } from '../element/property.js';

function checkLength(limit: number): void {
  if (!Number.isInteger(limit) || limit < 0) throw new UsageError('"minlength" and "maxlength" must be whole numbers.');
}

/** What the fields for text share: its limits, and a count of its characters. */
export abstract class TextElement<Value = string> extends InputElement<Value> {
  static override styles = [
    ...InputElement.styles,
    css`
      :host {
        display: flow-root;
      }
      #counter {
        float: inline-end;
        margin-top: ${t.space};
        margin-inline-start: 1em;
        font-size: ${t.fontSizeSmall};
        color: ${t.textMuted};
      }
    `,
  ];

  /** A regular expression that the whole text has to match, unless it is empty. */
  @property({ check: pattern }) pattern = '';

  /** The least number of characters, unless the field is empty. */
  @property({ type: Number, attribute: 'minlength', check: checkLength }) minLength: number | null = null;

  /** The greatest number of characters. */
  @property({ type: Number, attribute: 'maxlength', check: checkLength }) maxLength: number | null = null;

  /** Shows the number of characters below the field, as `maxlength` counts them, and that limit. */
  @property({ type: Boolean }) counter = false;

  /** @internal Checks a text that is an address, which is trimmed too. */
  protected get address(): Validator<string | null> | undefined {
    return undefined;
  }

  protected get rules(): Rules<Value, string> {
    const { address, minLength: min, maxLength: max, namedTransformer } = this;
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

  protected rawOf(value: string): string {
    const line = value.replace(/[\r\n]/g, '');
    return this.address ? line.trim() : line;
  }

  /** @internal */
  protected override renderNotes(): TemplateResult {
    if (!this.counter) return super.renderNotes();
    const counts = [this.field.raw.length, this.maxLength ?? []]
      .flat()
      .map((count) => count.toLocaleString(this.locale));
    return html`<div id="counter" part="counter">${counts.join(' / ')}</div>
      ${super.renderNotes()}`;
  }
}
