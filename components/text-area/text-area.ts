import { html, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { property } from '../base/element/property.js';
import { TextElement } from '../base/field/text-element.js';
import { styles } from './text-area.styles.js';

function checkRows(rows: number): void {
  if (!Number.isInteger(rows) || rows < 1) throw new UsageError('"rows" and "max-rows" must be whole numbers above 0.');
}

/**
 * A field for several lines of text, which grows with them. Its first text is the `value` attribute, not its content.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-text-area
 * @attr required-message - Replaces a rule's message. Likewise for `pattern`, `minlength` and `maxlength`.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native text area.
 * @csspart counter - The count of characters.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GTextArea<Value = string> extends TextElement<Value> {
  static override styles = [...TextElement.styles, styles];

  /** What kind of native control it stands for. */
  readonly type = 'textarea';

  /** The least number of lines that it shows. */
  @property({ type: Number, check: checkRows }) rows = 3;

  /** The number of lines past which it scrolls. Without it, it grows without end. */
  @property({ type: Number, attribute: 'max-rows', check: checkRows }) maxRows: number | null = null;

  protected override rawOf(value: string): string {
    return value.replace(/\r\n?/g, '\n');
  }

  protected get inputAttributes(): InputAttributes {
    return { rows: this.rows, maxlength: this.maxLength };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    return html`<div class="sizer" data-text=${this.field.raw} .style=${`--_max-rows:${this.maxRows ?? 'initial'}`}>
      <textarea id="control" part="input"></textarea>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-text-area': GTextArea;
  }
}
