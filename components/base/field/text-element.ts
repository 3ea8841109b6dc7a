import { css, html, type TemplateResult } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { text } from '../../../forms/transformers/text.js';
import type { Rules, Validator } from '../../../forms/types.js';
import { required } from '../../../forms/validators/required.js';
import { length, pattern } from '../../../forms/validators/text.js';
import * as t from '../../../theme/tokens.js';
import type { FormValue } from './field-controller.js';
import { fieldOf } from './form/form-context.js';
import { InputElement } from './input-element.js';
import { property } from '../element/property.js';

type SelectionDirection = 'forward' | 'backward' | 'none';

/** HTML reads the digits that an attribute starts with. Empty text sets no limit. */
function readLength(limit: unknown): unknown {
  if (typeof limit !== 'string') return limit;
  return limit ? parseInt(limit, 10) : null;
}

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

  /** The least number of characters that the user may type, unless the field is left empty. */
  @property({ attribute: 'minlength', read: readLength, check: checkLength }) minLength: number | null = null;

  /** The greatest number of characters that the user may type. */
  @property({ attribute: 'maxlength', read: readLength, check: checkLength }) maxLength: number | null = null;

  /** Shows the number of characters below the field, as `maxlength` counts them, and that limit. */
  @property({ type: Boolean }) counter = false;

  /** The name under which a native form submits the direction of the text: `ltr` or `rtl`. */
  @property({ attribute: 'dirname' }) dirName = '';

  /** Where the selection starts. As on a native input, an e-mail field has none. */
  get selectionStart(): number | null {
    return this.renderedControl.selectionStart;
  }
  set selectionStart(start: number | null) {
    this.renderedControl.selectionStart = start;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.renderedControl.selectionEnd;
  }
  set selectionEnd(end: number | null) {
    this.renderedControl.selectionEnd = end;
  }

  /** The direction in which the selection was made. */
  get selectionDirection(): SelectionDirection | null {
    return this.renderedControl.selectionDirection;
  }
  set selectionDirection(direction: SelectionDirection | null) {
    this.renderedControl.selectionDirection = direction;
  }

  /** Selects a part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: SelectionDirection): void {
    this.renderedControl.setSelectionRange(start, end, direction);
  }

  /** Replaces the selection, or the text from `start` to `end`. It fires no event. */
  setRangeText(replacement: string, start?: number, end?: number, mode?: SelectionMode): void {
    const control = this.renderedControl;
    control.setRangeText(replacement, start ?? control.selectionStart!, end ?? control.selectionEnd!, mode);
    this.value = control.value;
  }

  /** @internal */
  protected override get formValue(): FormValue {
    if (!this.dirName || !this.name) return this.value;
    const data = new FormData();
    data.append(this.name, this.value);
    const directed = this.dir === 'auto' ? (this.control ?? this) : this;
    data.append(this.dirName, directed.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return data;
  }

  /** @internal Checks a text that is an address, which is trimmed too. */
  protected get address(): Validator<string | null> | undefined {
    return undefined;
  }

  protected get rules(): Rules<Value, string> {
    const { address, minLength: min, maxLength: max, namedTransformer } = this;
    const onText = [
      address && this.forEachItem(address),
      (min ?? max) != null && this.#ifTyped(length({ min, max })),
      this.pattern && this.forEachItem(pattern(this.pattern)),
    ];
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

  /** @internal Where the text is a list, a check applies to each of its items. */
  protected forEachItem(check: Validator<string | null>): Validator<string | null> {
    return check;
  }

  /** As in HTML, text that a record or a script has given may have any length. */
  #ifTyped(check: Validator<string | null>): Validator<string | null> {
    return (value, context) => !this[fieldOf].typed || check(value, context);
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
