/** The calendar under a date range field. It loads on first use. */
import type { CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { formatDate } from '../../core/text/date-format.js';
import { dateRange, type DateRange } from '../../core/text/date-range.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { adoptSheet } from '../base/dom/sheets.js';
import type { CalendarPage, Cell } from '../base/field/calendar/calendar-page.js';
import { Calendar } from '../base/field/calendar/calendar.js';
import type { GDateRangeField } from './date-range-field.js';
import { presetsOf, type Preset } from './presets.js';
import { styles } from './range-calendar.styles.js';

const messages = /* @__PURE__ */ defineMessages('dateRange', {
  presets: 'Presets',
  chooseStart: 'Choose the first day',
  chooseEnd: 'From {start}. Choose the last day',
  noStart: 'Up to this day',
  noEnd: 'From this day on',
});

const STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Picks a first day and then a last one, or a preset. The field hears of it only once the range is whole. */
export class RangeCalendar extends Calendar {
  readonly #field: GDateRangeField;
  readonly #take: (range: DateRange) => void;
  /** The first day, while the last is still to be picked. */
  readonly #start = signal<string>();
  readonly #pointedAt = signal('');

  constructor(field: GDateRangeField, label: Message, take: (range: DateRange) => void) {
    super(field, { label, day: () => field.modelValue?.start ?? field.modelValue?.end ?? '' });
    this.#field = field;
    this.#take = take;
    adoptSheet(field.shadowRoot!, styles);
  }

  override show(): void {
    if (!this.open) this.#start.value = undefined;
    super.show();
  }

  protected override get multiple(): boolean {
    return true;
  }

  /** A day before the first one starts the range again. */
  protected override pick(date: CalendarDate): void {
    const [start, day] = [this.#start.value, date.toString()];
    this.point(date);
    if (start && start <= day) this.#finish(dateRange(start, day));
    else this.#start.value = day;
  }

  protected override point(date: CalendarDate): void {
    this.#pointedAt.value = date.toString();
  }

  protected override marksOf({ first, last }: Cell) {
    const range = this.#shown;
    const days = { start: first.toString(), end: last.toString() };
    const holds = (day?: string | null) => !!day && days.start <= day && day <= days.end;
    const [start, end] = [holds(range?.start), holds(range?.end)];
    const hasDays = !!range && !(range.start && days.end < range.start) && !(range.end && range.end < days.start);
    return { selected: hasDays, start, end };
  }

  protected override renderContent(page: CalendarPage): TemplateResult {
    const presets = presetsOf(this.#field, localeOf(this.#field));
    const group = html`<div
      class="presets"
      part="presets"
      role="group"
      aria-label=${this.#say(messages.presets())}
      @keydown=${this.#onPresetKey}
    >
      ${presets.map((preset) => this.#renderPreset(preset))}
    </div>`;
    return html`<div class="panes">
      ${presets.length ? group : nothing}
      <div class="month">${super.renderContent(page)}</div>
    </div>`;
  }

  protected override renderFooter(): TemplateResult {
    const start = this.#start.value;
    const prompt = start
      ? messages.chooseEnd({ start: formatDate(start, localeOf(this.#field)) })
      : messages.chooseStart();
    const leaveOpen = (message: Message, range: DateRange) =>
      html`<button class="text-button" part="open-end" ?disabled=${!start} @click=${() => this.#finish(range)}>
        ${this.#say(message)}
      </button>`;
    const openEnds = html`<div class="open-ends">
      ${leaveOpen(messages.noStart(), dateRange(null, start))}${leaveOpen(messages.noEnd(), dateRange(start, null))}
    </div>`;
    return html`<div class="prompt" part="prompt" role="status">${this.#say(prompt)}</div>
      ${this.#field.openEnded ? openEnds : nothing}`;
  }

  /** The field's range, or else the one that the next pick would give. */
  get #shown(): DateRange | null {
    const start = this.#start.value;
    if (!start) return this.#field.modelValue;
    return { start, end: this.#pointedAt.value > start ? this.#pointedAt.value : start };
  }

  #say(message: Message): string {
    return translate(message, localeOf(this.#field));
  }

  #finish(range: DateRange): void {
    this.hide();
    this.#take(range);
  }

  #renderPreset({ label, range }: Preset): TemplateResult {
    return html`<button
      class="text-button"
      part="preset"
      aria-pressed=${range === this.#shown}
      ?disabled=${!range}
      @click=${() => this.#finish(range!)}
    >
      ${label}
    </button>`;
  }

  readonly #onPresetKey = (event: KeyboardEvent): void => {
    const step = STEPS[logicalKey(event, this.#field)];
    if (!step || !isFreeKey(event) || event.altKey) return;
    event.preventDefault();
    const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(':enabled')];
    buttons.at((buttons.indexOf(event.target as HTMLElement) + step) % buttons.length)!.focus();
  };
}
