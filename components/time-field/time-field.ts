import type { TemplateResult } from 'lit';
import { defineMessages } from '../../core/i18n/messages.js';
import { formatTime, readTime } from '../../core/text/time-text.js';
import { time } from '../../forms/transformers/time.js';
import type { Transformer, Validator } from '../../forms/types.js';
import type { RangeOptions } from '../../forms/validators/range.js';
import { clock } from '../../theme/lucide.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { property } from '../base/element/property.js';
import { limitCheck, TemporalElement } from '../base/field/temporal-element.js';
import { stepsOfKey } from '../base/field/stepping.js';
import { DAY, times } from '../base/field/timelines.js';

const messages = /* @__PURE__ */ defineMessages('validation', { between: '{label} must be between {min} and {max}.' });

const TIME = time();

const check = limitCheck(/^\d\d:\d\d(:\d\d(\.\d+)?)?$/, '14:30', (limit) => readTime(limit, 'en'));

/**
 * A field for a time of day, typed on either clock and shown as the locale writes it. Its value is `14:30`, with seconds
 * if they were typed. The up and down arrow keys step it, and the Page keys by ten steps. Without `step`,
 * a step is a minute.
 *
 * Its state, for expressions: `value`, an ISO time or `null`.
 *
 * @tag g-time-field
 * @attr required-message - Replaces a rule's message. Likewise for `parse`, `min`, `max` and `step`.
 * @slot prefix - Stands before the text, inside the box.
 * @slot suffix - Stands after it.
 * @fires input - The user has edited the text.
 * @fires change - The user has committed an edit.
 * @csspart label - The label.
 * @csspart box - The outline around the input.
 * @csspart input - The native input.
 * @csspart icon - The clock.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GTimeField extends TemporalElement {
  /** What kind of native input it stands for. */
  readonly type = 'time';

  /** The earliest valid time. If it is later than `max`, the valid times run through midnight. */
  @property({ check }) min = '';

  /** The latest valid time. */
  @property({ check }) max = '';

  /** An expression that gives `min`. */
  @property({ attribute: 'min-from', onChange: gives('min', { as: String }) }) minFrom = '';

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: String }) }) maxFrom = '';

  /** @internal */
  protected readonly timeline = times;

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeyDown);
  }

  /** The time on 1 January 1970 in UTC, or `null`. */
  get valueAsDate(): Date | null {
    return this.value ? new Date(this.valueAsNumber) : null;
  }
  set valueAsDate(date: Date | null) {
    this.valueAsNumber = date?.getTime() ?? NaN;
  }

  /** @internal */
  protected get ownTransformer(): Transformer<string | null> {
    return TIME;
  }

  /** @internal */
  protected override get limits(): Validator<string | null>[] {
    const { min, max } = this.range;
    if (max < DAY) return super.limits;
    const write = (milliseconds: number) => formatTime(times.toText(milliseconds), this.locale);
    const message = messages.between({ min: write(min), max: write(max) });
    // A time outside a range that runs through midnight is both too early and too late.
    return ['min', 'max'].map(
      (constraint) => (value) => !value || this.positionOf(value) <= max || { message, rule: 'range', constraint },
    );
  }

  protected override get inputAttributes(): InputAttributes {
    return { ...super.inputAttributes, placeholder: this.placeholder || '--:--' };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    return super.renderContent(undefined, renderGlyph(clock));
  }

  /** @internal A range that runs through midnight ends on the next day. */
  protected override get range(): RangeOptions & { min: number; max: number } {
    const { min = 0, max = DAY - 1, ...steps } = super.range;
    return { ...steps, min, max: max < min ? max + DAY : max };
  }

  /** @internal */
  protected override positionOf(iso: string): number {
    const { min, max } = this.range;
    const position = super.positionOf(iso);
    return max >= DAY && position < min ? position + DAY : position;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const count = stepsOfKey(event);
    if (!count || !this.editable || !this.field.parsed || event.composedPath()[0] !== this.control) return;
    event.preventDefault();
    const next = this.value ? this.stepped(count) : times.toText(this.range.min);
    if (next) this.commit(next);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-time-field': GTimeField;
  }
}
