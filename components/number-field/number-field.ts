import { css, html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { memoize } from '../../core/memoize.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { windowOf } from '../../core/windows.js';
import { currency } from '../../forms/transformers/currency.js';
import { integer, isPlainNumber, number } from '../../forms/transformers/number.js';
import { percent } from '../../forms/transformers/percent.js';
import type { Rules, Transformer } from '../../forms/types.js';
import type { RangeOptions } from '../../forms/validators/range.js';
import { required } from '../../forms/validators/required.js';
import { minus, plus } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import { InputElement, type InputAttributes } from '../base/field/input-element.js';
import { followsList } from '../base/field/list-attribute.js';
import { anyCase, property } from '../base/element/property.js';
import { Hold } from './hold.js';
import { checkStep, numberIn, rangeAs, stepFrom, stepsOfKey } from '../base/field/stepping.js';

const messages = /* @__PURE__ */ defineMessages('number', {
  decrease: 'Decrease',

  increase: 'Increase',
});

/** Made once each, since a new transformer rewrites the text. */
const OWN = new Map([
  ['', number()],
  ['integer', integer()],
  ['percent', percent()],
]);
const amountIn = memoize((code) => currency({ currency: code }));

/** A `number` holds 15 digits exactly. */
const isLong = (text: string) => text.replace(/\D/g, '').length > 15;

function checkBound(bound: string): void {
  if (bound === '' || numberIn(bound) !== undefined) return;
  throw new UsageError(`"min" and "max" must be numbers such as 1234.5, not "${bound}".`);
}

/**
 * A field for a number, typed and shown as the locale writes it. The up and down arrow keys step it, and the Page keys
 * by ten steps; without `step`, a step is 1, or 1%. No digit is rounded away: `step="0.01"` refuses a third decimal.
 *
 * `transform="integer"` refuses fractions. `transform="percent"` shows 0.07 as 7%; `value`, `min`, `max` and `step`
 * are then fractions too.
 *
 * Its state, for expressions: `value`, a number or `null`.
 *
 * @tag g-number-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`, `min`, `max` and `step`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart decrease - The button that steps down.
 * @csspart increase - The button that steps up.
 * @csspart step-icon - The icon of each.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GNumberField extends InputElement<number | null> {
  static override styles = [
    ...InputElement.styles,
    iconButtonStyles,
    css`
      .box {
        font-variant-numeric: tabular-nums;
      }
      .icon-button {
        touch-action: manipulation;
        user-select: none;
        -webkit-user-select: none;
      }
    `,
  ];

  /** What kind of native input it stands for. */
  readonly type = 'number';

  /** The least valid value. */
  @property({ check: checkBound }) min = '';

  /** The greatest valid value. */
  @property({ check: checkBound }) max = '';

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: String }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: String }) }) maxFrom = '';

  /** Valid values are whole steps from `min`, or else from the `value` attribute or 0. Without it, any number is valid. */
  @property({ read: anyCase, check: checkStep }) step = '';

  /** An ISO 4217 code, such as `EUR`: the number is an amount in that currency. A `transform` wins over it. */
  @property({ check: (code: string) => code && amountIn(code) }) currency = '';

  /** The id of a `<datalist>`, whose values are suggested. */
  @property({ onChange: followsList }) list = '';

  /** Offers buttons that step down and up, and repeat while they are held. */
  @property({ type: Boolean, attribute: 'step-buttons' }) stepButtons = false;

  readonly #holds = { decrease: new Hold(() => this.#step(-1)), increase: new Hold(() => this.#step(1)) };
  /** The text that a script last gave as `value`. */
  #given = '';
  /**
   * Whether it has the role of a spin button. An empty one is read out as 0, whatever `aria-valuetext` says, so an empty
   * field is a plain text box. A new role is announced, so typing does not change it.
   */
  #spins = false;

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('focusout', () => this.requestUpdate());
  }

  /** The number as a native form submits it, such as `1234.5`; empty while the text is no number. */
  override get value(): string {
    return this.#exactText ?? String(this.modelValue ?? '');
  }
  override set value(value: string | number | null | undefined) {
    this.#given = String(value ?? '');
    super.value = this.#given;
  }

  /** The number; `NaN` while there is none. */
  get valueAsNumber(): number {
    return numberIn(this.value) ?? NaN;
  }
  set valueAsNumber(value: number) {
    this.value = Number.isNaN(value) ? '' : value;
  }

  /** @internal Whether `transform` names one that needs no registry. */
  get hasOwnTransformer(): boolean {
    return OWN.has(this.transform);
  }

  /** Adds steps, within `min` and `max`. It fires no event. */
  stepUp(count = 1): void {
    this.value = this.#stepped(count) ?? this.value;
  }

  /** Takes steps away, within `min` and `max`. It fires no event. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  protected get rules(): Rules<number | null, string> {
    const transformer = this.#transformer;
    const { min, max, step, base } = this.#limits;
    const write = (limit: number) => transformer.format(limit, { locale: this.locale });
    const limits = [rangeAs({ min, max }, write), rangeAs({ step, base }, write)];
    return { transformer, validators: [...(this.required ? [required()] : []), ...limits] };
  }

  /** Text that is no number is shown as it is, and gets its message. */
  protected rawOf(value: string): string {
    if (!isPlainNumber(value)) return value;
    const transformer = this.#transformer;
    // Ours take the text itself, and so lose none of its digits.
    const exact = this.hasOwnTransformer;
    return transformer.format(exact ? (value as unknown as number) : Number(value), { locale: this.locale });
  }

  protected get inputAttributes(): InputAttributes {
    const { min, max } = this.#limits;
    const { value, raw } = this.field;
    const spins = this.#spins;
    return {
      role: spins && 'spinbutton',
      autocomplete: this.autocomplete || 'off',
      // The number pads of iOS have no minus.
      inputmode: min === undefined || min < 0 ? null : this.transform === 'integer' ? 'numeric' : 'decimal',
      'aria-valuemin': spins && min,
      'aria-valuemax': spins && max,
      'aria-valuenow': spins && value,
      'aria-valuetext': spins && raw,
    };
  }

  protected override willUpdate(): void {
    const { raw } = this.field;
    if (!this.shadowRoot!.activeElement) this.#spins = !!raw;
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    const buttons = this.stepButtons &&
      !this.locked && [this.#renderButton('decrease', -1), this.#renderButton('increase', 1)];
    return super.renderContent(undefined, buttons || nothing);
  }

  #renderButton(name: 'decrease' | 'increase', count: number): TemplateResult {
    const hold = this.#holds[name];
    return html`<button
      class="icon-button"
      part=${name}
      tabindex="-1"
      aria-label=${translate(messages[name](), this.locale)}
      ?disabled=${this.#next(count) === undefined}
      @pointerdown=${hold}
      @pointerup=${hold}
      @pointerleave=${hold}
      @contextmenu=${hold}
      @click=${hold}
      @mousedown=${this.#onMouseDown}
    >
      ${renderGlyph(count > 0 ? plus : minus, 'step-icon')}
    </button>`;
  }

  get #transformer(): Transformer<number | null> {
    if (this.currency && !this.transform) return amountIn(this.currency);
    return OWN.get(this.transform ?? '') ?? this.namedTransformer!;
  }

  get #limits(): RangeOptions {
    const min = numberIn(this.min);
    return { min, max: numberIn(this.max), step: numberIn(this.step), base: min ?? numberIn(this.defaultValue) };
  }

  /** The text of a number that was given and is untouched, if the typed value cannot hold that number. */
  get #exactText(): string | undefined {
    const { parsed, raw, savedValue } = this.field;
    return [this.#given, String(savedValue), this.defaultValue].find(
      (text) => isPlainNumber(text) && (!parsed || isLong(text)) && this.rawOf(text) === raw,
    );
  }

  #stepped(count: number): number | undefined {
    return stepFrom(this.modelValue, count, this.#limits, this.transform === 'percent' ? 0.01 : 1);
  }

  /** Text that is no number is never stepped away. */
  #next(count: number): number | undefined {
    return this.editable && this.field.parsed ? this.#stepped(count) : undefined;
  }

  #step(count: number): boolean {
    const next = this.#next(count);
    if (next === undefined) return false;
    this.#spins = true;
    this.commit(next);
    return true;
  }

  #onMouseDown(event: Event): void {
    event.preventDefault();
    // On a touch screen, the focus would bring up the keyboard.
    if (!windowOf(this).matchMedia('(pointer: coarse)').matches) this.control!.focus();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const count = stepsOfKey(event);
    if (!count || !this.editable || event.composedPath()[0] !== this.control) return;
    event.preventDefault();
    this.#step(count);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-number-field': GNumberField;
  }
}
