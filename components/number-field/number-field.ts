import { css } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { integer, isPlainNumber, number } from '../../forms/transformers/number.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { addStep, range, stepsAround, type RangeOptions } from '../../forms/validators/range.js';
import { required } from '../../forms/validators/required.js';
import { InputElement, type InputAttributes } from '../base/input-element.js';
import { isFreeKey } from '../base/keys.js';
import { property } from '../base/property.js';

const DECIMAL = number();
const INTEGER = integer();

const numberIn = (text: string | null) => (isPlainNumber(String(text)) ? Number(text) : undefined);

function checkBound(bound: string): void {
  if (bound === '' || numberIn(bound) !== undefined) return;
  throw new UsageError(`"min" and "max" must be numbers such as 1234.5, not "${bound}".`);
}

function checkStep(step: string): void {
  if (step === '' || step === 'any' || (numberIn(step) ?? 0) > 0) return;
  throw new UsageError(`"step" must be a number above 0, or "any", not "${step}".`);
}

/**
 * A field for a number, typed and shown as the locale writes it. The up and down arrow keys step it.
 * `transform="integer"` refuses fractions.
 *
 * Its state, for expressions: `value`, a number or `null`.
 *
 * @tag g-number-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`, `min`, `max` and `step`.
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
export class GNumberField extends InputElement<number | null> {
  static override styles = [
    ...InputElement.styles,
    css`
      .box {
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** What kind of native input it stands for. */
  readonly type = 'number';

  /** The least valid value. */
  @property({ check: checkBound }) min = '';

  /** The greatest valid value. */
  @property({ check: checkBound }) max = '';

  /** Valid values are whole steps from `min`, or from 0. Without it any number is valid, and the arrow keys add 1. */
  @property({ check: checkStep }) step = '';

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeyDown);
  }

  /** The number as a native form submits it, such as `1234.5`; empty while the text is no number. */
  override get value(): string {
    return String(this.modelValue ?? '');
  }
  override set value(value: string | number | null | undefined) {
    super.value = String(value ?? '');
  }

  /** @internal */
  protected get rules(): Rules<number | null, string> {
    return {
      transformer: this.#transformer,
      validators: [...(this.required ? [required()] : []), range(this.#limits)],
    };
  }

  /** @internal Text that is no number is shown as it is, and gets its message. */
  protected rawOf(value: string): string {
    if (!isPlainNumber(value)) return value;
    const transformer = this.#transformer;
    // Ours take the text itself, and so lose none of its digits.
    const exact = transformer === DECIMAL || transformer === INTEGER;
    return transformer.format(exact ? (value as unknown as number) : Number(value), { locale: this.locale });
  }

  /** @internal */
  protected get inputAttributes(): InputAttributes {
    const { min, max } = this.#limits;
    const { value, raw } = this.field;
    return {
      role: 'spinbutton',
      autocomplete: this.autocomplete || 'off',
      // The number pads of iOS have no minus.
      inputmode: min === undefined || min < 0 ? null : this.#transformer === INTEGER ? 'numeric' : 'decimal',
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuenow': value,
      'aria-valuetext': raw,
    };
  }

  get #transformer(): Transformer<number | null> {
    return this.transform === 'integer' ? INTEGER : (this.namedTransformer ?? DECIMAL);
  }

  get #limits(): RangeOptions {
    return { min: numberIn(this.min), max: numberIn(this.max), step: numberIn(this.step) };
  }

  /** The next valid value in a direction, or `undefined` if there is none. */
  #next(direction: 1 | -1): number | undefined {
    const { min = -Infinity, max = Infinity, step } = this.#limits;
    const from = this.modelValue ?? 0;
    const onStep = (value: number, side: 0 | 1) => (step ? stepsAround(value, step, this.#limits.min)[side] : value);
    const snapped = onStep(from, direction > 0 ? 1 : 0);
    const stepped = snapped === from ? addStep(from, direction * (step ?? 1)) : snapped;
    const next = stepped > max ? onStep(max, 0) : Math.max(min, stepped);
    return this.modelValue === null || (next - from) * direction > 0 ? next : undefined;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const direction = event.key === 'ArrowUp' ? 1 : event.key === 'ArrowDown' && -1;
    const modified = event.altKey || event.ctrlKey || event.metaKey;
    if (!direction || modified || !isFreeKey(event) || !this.editable || !this.field.parsed) return;
    event.preventDefault();
    const next = this.#next(direction);
    if (next === undefined) return;
    this.field.value = next;
    for (const type of ['input', 'change']) this.control!.dispatchEvent(new Event(type));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-number-field': GNumberField;
  }
}
