import { css } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import type { Rules, Transformer, Validator } from '../../../forms/types.js';
import { after } from '../../../forms/validators/after.js';
import { before } from '../../../forms/validators/before.js';
import type { RangeOptions } from '../../../forms/validators/range.js';
import { required } from '../../../forms/validators/required.js';
import { anyCase, property } from '../element/property.js';
import { InputElement, type InputAttributes } from './input-element.js';
import { followsList } from './list-attribute.js';
import { checkStep, numberIn, rangeAs, stepFrom } from './stepping.js';
import { DAY, type Timeline } from './timelines.js';

/** A `check` for `min` and `max`. `reads` is asked only about ISO text, so that no locale can change a limit. */
export function limitCheck(shape: RegExp, example: string, reads: (limit: string) => unknown) {
  return (limit: string): void => {
    if (limit === '' || (shape.test(limit) && reads(limit))) return;
    throw new UsageError(`"min" and "max" must be written as in ${example}, not "${limit}".`);
  };
}

const known = (number: number) => (Number.isNaN(number) ? undefined : number);

/** What the fields for dates and times share. The value is ISO text. */
export abstract class TemporalElement extends InputElement<string | null> {
  static override styles = [
    ...InputElement.styles,
    css`
      input {
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  abstract min: string;
  abstract max: string;

  /** Valid values are whole steps from `min`, or else from the `value` attribute: days for a date, otherwise seconds. */
  @property({ read: anyCase, check: checkStep }) step = '';

  /** The id of a `<datalist>`, whose values are suggested. */
  @property({ onChange: followsList }) list = '';

  /** The ISO text that a native form submits; empty while the text does not parse. */
  override get value(): string {
    return this.modelValue ?? '';
  }
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  /** The milliseconds since 1970, or for a time since midnight, with the value read as UTC; `NaN` while there is none. */
  get valueAsNumber(): number {
    return this.timeline.toNumber(this.value);
  }
  set valueAsNumber(milliseconds: number) {
    this.value = Number.isNaN(milliseconds) ? '' : this.timeline.toText(milliseconds);
  }

  /** Adds steps, within `min` and `max`. It fires no event. */
  stepUp(count = 1): void {
    const next = this.stepped(count);
    if (next)
      this.assign(false, (field) => {
        field.raw = this.rawOf(next);
      });
  }

  /** Takes steps away, within `min` and `max`. It fires no event. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  /** @internal */
  protected abstract readonly timeline: Timeline;

  /** @internal `min`, `max` and `step` as numbers on the timeline. */
  protected get range(): RangeOptions {
    const { toNumber, unit } = this.timeline;
    const min = known(toNumber(this.min));
    const units = numberIn(this.step);
    // A step is a whole number of days, or of milliseconds.
    const step = units && (unit === DAY ? Math.max(1, Math.round(units)) * DAY : Math.max(1, Math.round(units * unit)));
    return { min, max: known(toNumber(this.max, 'end')), step, base: min ?? known(toNumber(this.defaultValue)) };
  }

  /** @internal Where a value lies in the `range`. */
  protected positionOf(iso: string): number {
    return this.timeline.toNumber(iso);
  }

  /** @internal The valid value `count` steps away, if there is one. */
  protected stepped(count: number): string | undefined {
    const { range, timeline } = this;
    const limits = { ...range, step: range.step ?? timeline.stride };
    const next = stepFrom(known(this.positionOf(this.value)) ?? null, count, limits, timeline.stride);
    return next === undefined ? undefined : timeline.toText(next);
  }

  /** @internal The same one each time, since a new one rewrites the text. */
  protected abstract get ownTransformer(): Transformer<string | null>;

  /** @internal */
  protected get limits(): Validator<string | null>[] {
    return [after(this.min ?? '', { inclusive: true }), before(this.max ?? '', { inclusive: true })];
  }

  protected get rules(): Rules<string | null, string> {
    const validators = [...(this.required ? [required()] : []), ...this.limits];
    return { transformer: this.#transformer, validators: this.step ? [...validators, this.#onStep] : validators };
  }

  /** Text that is no ISO value is shown as it is, and read as if it were typed. */
  protected rawOf(value: string): string {
    return this.#transformer.format(value || null, { locale: this.locale });
  }

  protected get inputAttributes(): InputAttributes {
    return { autocomplete: this.autocomplete || 'off', spellcheck: 'false' };
  }

  readonly #onStep: Validator<string | null> = (value, context) => {
    const { step, base } = this.range;
    const write = (milliseconds: number) => this.rawOf(this.timeline.toText(milliseconds));
    return rangeAs({ step, base }, write)(known(this.positionOf(value ?? '')) ?? null, context);
  };

  get #transformer(): Transformer<string | null> {
    return this.namedTransformer ?? this.ownTransformer;
  }
}
