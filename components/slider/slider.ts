import { html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { memoize } from '../../core/memoize.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { range } from '../../forms/validators/range.js';
import { FieldElement } from '../base/field/field-element.js';
import { gives } from '../base/element/expressions/gives.js';
import { property } from '../base/element/property.js';
import { shareOf, snap, ticksOf, type Scale } from './scale.js';
import { styles } from './slider.styles.js';

function checkLimit(limit: number): void {
  if (!Number.isFinite(+limit)) throw new UsageError('"min" and "max" must be numbers.');
}

function checkStep(step: number): void {
  if (!(step > 0 && step < Infinity)) throw new UsageError('"step" must be a number above 0.');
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
  @property({ type: Number, check: checkLimit }) min = 0;

  /** The end of the track. */
  @property({ type: Number, check: checkLimit }) max = 100;

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: Number }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: Number }) }) maxFrom = '';

  /** The distance between values. */
  @property({ type: Number, check: checkStep }) step = 1;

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

  get #scale(): Scale {
    return { min: Number(this.min ?? 0), max: Number(this.max ?? 100), step: Number(this.step ?? 1) };
  }

  protected override render(): TemplateResult {
    const scale = this.#scale;
    const value = this.modelValue ?? scale.min;
    const text = this.readOnlyText;
    const at = (place: number) => `--_at:${shareOf(place, scale)}`;
    const ticks = this.ticks == null ? [] : ticksOf(Number(this.ticks) || scale.step, scale);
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
          min=${scale.min}
          max=${scale.max}
          step=${scale.step}
          ?disabled=${this.unavailable}
          aria-label=${this.outerLabel ?? nothing}
          aria-valuetext=${text}
          aria-invalid=${this.invalid || nothing}
        />
      </div>
      ${this.renderNotes()}`;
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
