import type { TemplateResult } from 'lit';
import { defineMessages } from '../../core/i18n/messages.js';
import { formatTime, readTime } from '../../core/text/time-text.js';
import { time } from '../../forms/transformers/time.js';
import type { Transformer, Validator } from '../../forms/types.js';
import { clock } from '../../theme/lucide.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import type { InputAttributes } from '../base/field/input-element.js';
import { property } from '../base/element/property.js';
import { limitCheck, TemporalElement } from '../base/field/temporal-element.js';
import { checkStep, numberIn, rangeAs, stepFrom, stepsOfKey } from '../base/field/stepping.js';

const messages = /* @__PURE__ */ defineMessages('validation', { between: '{label} must be between {min} and {max}.' });

const TIME = time();
const DAY = 86_400_000;
const MINUTE = 60_000;

const check = limitCheck(/^\d\d:\d\d(:\d\d(\.\d+)?)?$/, '14:30', (limit) => readTime(limit, 'en'));

const millisecondsOf = (iso: string) => Date.parse(`1970-01-01T${iso}Z`);
const isoOf = (milliseconds: number) =>
  new Date(milliseconds)
    .toISOString()
    .slice(11, 23)
    .replace(/(:00)?\.000$/, '');

/**
 * A field for a time of day, typed on either clock and shown as the locale writes it. Its value is `14:30`, with seconds
 * if they were typed. The up and down arrow keys step it, and the Page keys by ten steps.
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

  /** In seconds: valid times are whole steps from `min`, or from midnight. Without it, the arrow keys add a minute. */
  @property({ check: checkStep }) step = '';

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeyDown);
  }

  /** @internal */
  protected get ownTransformer(): Transformer<string | null> {
    return TIME;
  }

  /** @internal */
  protected override get limits(): Validator<string | null>[] {
    const { min, max, step } = this.#range;
    const write = (milliseconds: number) => formatTime(isoOf(milliseconds), this.locale);
    const overnight: Validator<string | null> = (value) =>
      !value ||
      this.#positionOf(value) <= max || {
        message: messages.between({ min: write(min), max: write(max) }),
        rule: 'range',
        constraint: 'min',
      };
    const onStep: Validator<string | null> = (value, context) =>
      !value || rangeAs({ min, step }, write)(this.#positionOf(value), context);
    return [...(max >= DAY ? [overnight] : super.limits), onStep];
  }

  protected override get inputAttributes(): InputAttributes {
    return { ...super.inputAttributes, placeholder: this.placeholder || '--:--' };
  }

  /** @internal */
  protected override renderContent(): TemplateResult {
    return super.renderContent(undefined, renderGlyph(clock));
  }

  /** In milliseconds from midnight. A range that runs through midnight ends on the next day. */
  get #range() {
    const min = this.min ? millisecondsOf(this.min) : 0;
    const max = this.max ? millisecondsOf(this.max) : DAY - 1;
    const seconds = numberIn(this.step);
    return { min, max: max < min ? max + DAY : max, step: seconds && Math.round(seconds * 1000) };
  }

  #positionOf(iso: string): number {
    const { min, max } = this.#range;
    const position = millisecondsOf(iso);
    return max >= DAY && position < min ? position + DAY : position;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const count = stepsOfKey(event);
    if (!count || !this.editable || !this.field.parsed || event.composedPath()[0] !== this.control) return;
    event.preventDefault();
    const range = this.#range;
    const limits = { ...range, step: range.step || MINUTE };
    const next = this.value ? stepFrom(this.#positionOf(this.value), count, limits, MINUTE) : range.min;
    if (next !== undefined) this.commit(isoOf(next));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-time-field': GTimeField;
  }
}
