import { html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { memoize } from '../../core/memoize.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { range } from '../../forms/validators/range.js';
import { FieldElement } from '../base/field/field-element.js';
import { gives } from '../base/element/expressions/gives.js';
import { followsList } from '../base/field/list-attribute.js';
import { numberIn, stepFrom } from '../base/field/stepping.js';
import { anyCase, property } from '../base/element/property.js';
import { shareOf, snap, ticksOf, type Scale } from './scale.js';
import { styles } from './slider.styles.js';

/** Empty text sets nothing. */
const readNumber = (value: unknown) => (value === '' ? null : Number(value));

const readStep = (step: unknown) => (anyCase(step) === 'any' ? 'any' : readNumber(step));

function checkLimit(limit: number): void {
  if (!Number.isFinite(+limit)) throw new UsageError('"min" and "max" must be numbers.');
}

function checkStep(step: number | 'any'): void {
  if (step === 'any' || (step > 0 && step < Infinity)) return;
  throw new UsageError('"step" must be a number above 0, or "any".');
}

function checkTicks(ticks: string): void {
  if (ticks && !(+ticks > 0)) throw new UsageError('"ticks" must be empty, or a number above 0.');
}

const numberFormat = memoize((locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 10 }));

/**
 * A number that is chosen along a track. It always has a value: by default, the middle.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-slider
 * @fires input - The user is moving it.
 * @fires change - The user has let go.
 * @csspart label - The label.
 * @csspart value - The value, as text.
 * @csspart input - The native slider, which draws the thumb.
 * @csspart track - The track.
 * @csspart fill - The track up to the value.
 * @csspart tick - A mark on the track.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GSlider extends FieldElement<number> {
  static override styles = [FieldElement.styles, styles];

  /** What kind of native input it stands for. */
  readonly type = 'range';

  /** The start of the track. */
  @property({ read: readNumber, check: checkLimit }) min = 0;

  /** The end of the track. */
  @property({ read: readNumber, check: checkLimit }) max = 100;

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: Number }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: Number }) }) maxFrom = '';

  /** The distance between values, from `min` or else from the `value` attribute; or `any`. */
  @property({ read: readStep, check: checkStep }) step: number | 'any' = 1;

  /** The id of a `<datalist>`, whose values are marked on the track. */
  @property({ onChange: followsList }) list = '';

  /** Draws marks: this far apart, or at each step if it is empty. */
  @property({ check: checkTicks }) ticks: string | null = null;

  /** Shown and read after the value, such as `%` or ` km`. */
  @property() unit = '';

  readonly #transformer: Transformer<number> = {
    parse: (raw) => ({ value: Number(raw) }),
    // A record's value is not snapped, which would change it in silence.
    format: (value) => (Number.isFinite(parseFloat(`${value}`)) ? String(Number(value)) : this.rawOf('')),
  };

  constructor() {
    super({ property: 'value', empty: '50' });
  }

  /** The number. */
  get valueAsNumber(): number {
    return Number(this.value);
  }
  set valueAsNumber(value: number) {
    this.value = String(value);
  }

  /** Adds steps, within `min` and `max`. It fires no event. */
  stepUp(count = 1): void {
    this.valueAsNumber = stepFrom(this.valueAsNumber, count, this.#scale, 1) ?? this.valueAsNumber;
  }

  /** Takes steps away, within `min` and `max`. It fires no event. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  protected get rules(): Rules<number, string> {
    const { min, max } = this.#scale;
    return { transformer: this.#transformer, validators: [range({ min, max: Math.max(min, max) })] };
  }

  protected rawOf(value: string): string {
    return String(snap(parseFloat(value), this.#scale));
  }

  /** @internal */
  protected override get readOnlyText(): string {
    return numberFormat(this.locale).format(this.modelValue ?? this.#scale.min) + this.unit;
  }

  /** @internal */
  protected override get hasReadOnlyLook(): boolean {
    return true;
  }

  get #scale(): Scale {
    const { min = 0, max = 100, step = 1 } = this;
    const base = min || this.minFrom || this.getAttribute('min') ? undefined : numberIn(this.defaultValue);
    return { min, max, step: step === 'any' ? undefined : step, base };
  }

  protected override render(): TemplateResult {
    const scale = this.#scale;
    const value = this.modelValue ?? scale.min;
    const text = this.readOnlyText;
    const at = (place: number) => `--_at:${shareOf(place, scale)}`;
    const listed = (this.listed ?? []).map(Number).filter((tick) => tick >= scale.min && tick <= scale.max);
    const ticks = this.ticks == null ? listed : ticksOf(Number(this.ticks) || (scale.step ?? 1), scale);
    return html`<div class="top" ?hidden=${!this.label}>
        <label for="control" class="label" part="label">${this.label}</label>
        <span class="value" part="value" aria-hidden="true">${text}</span>
      </div>
      <div class="slider">
        <div class="track" part="track"><div class="fill" part="fill" .style=${at(value)}></div></div>
        ${ticks.map((tick) => html`<span class="tick" part="tick" .style=${at(tick)}></span>`)}
        <input
          id="control"
          part="input"
          type="range"
          aria-describedby="messages hint tip"
          name=${this.name || nothing}
          min=${scale.base === undefined ? scale.min : nothing}
          max=${scale.max}
          step=${scale.step ?? 'any'}
          value=${scale.base ?? nothing}
          ?disabled=${this.unavailable}
          aria-label=${this.outerLabel ?? nothing}
          aria-valuetext=${text}
          aria-readonly=${this.locked || nothing}
          aria-invalid=${this.invalid || nothing}
          @keydown=${this.#onKey}
        />
      </div>
      ${this.renderNotes()}`;
  }

  /** A native slider has no `readonly`. Its keys are cancelled here, and the styles keep the pointer away. */
  #onKey(event: KeyboardEvent): void {
    if (this.locked && !event.altKey && /^(Arrow|Page|Home|End)/.test(event.key)) event.preventDefault();
  }

  /** The native slider has clamped the value to the scale that it had before. */
  protected override updated(): void {
    this.field.raw = this.value;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-slider': GSlider;
  }
}
