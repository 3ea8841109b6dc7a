/** The calendar under a date field: a date picker dialog. It loads on first use, with the code that places it. */
import type { CalendarDate } from '@internationalized/date';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { dateNotation } from '../../../../core/text/date-locale.js';
import { localeOf } from '../../../../core/i18n/element-locale.js';
import { memoize } from '../../../../core/memoize.js';
import { defineMessages, translate, type Message } from '../../../../core/i18n/messages.js';
import { signal } from '../../../../core/signals.js';
import { isA } from '../../../../core/windows.js';
import { visuallyHiddenStyles } from '../../../../theme/base.styles.js';
import { chevronLeft, chevronRight } from '../../../../theme/lucide.js';
import { popupStyles } from '../../../../theme/shared.styles.js';
import { adoptSheets } from '../../dom/sheets.js';
import { renderGlyph } from '../../element/icons.js';
import { isFreeKey, isTab, logicalKey } from '../../dom/keys.js';
import { OverlayController, revealFocusIn } from '../../overlay/overlay.js';
import { CalendarPage, dayOf, holds, type Cell, type Unit } from './calendar-page.js';
import { styles } from './calendar.styles.js';

export type CalendarHost = ReactiveElement & { readonly min: string; readonly max: string };

export interface CalendarOptions {
  /** The dialog's name. */
  readonly label: Message;
  /** The ISO date or date-time that it opens at; empty for today. */
  day(): string;
  /** Whether a day within the limits can be picked. By default, each can. */
  offers?(day: string): boolean;
  /** Gets an ISO date, once the calendar has closed. */
  pick?(day: string): void;
}

const messages = /* @__PURE__ */ defineMessages('calendar', {
  today: 'Today',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousYears: 'Earlier years',
  nextYears: 'Later years',
  chooseMonth: '{month}, choose month',
  chooseYear: '{year}, choose year',
});

const PAGES = { days: 'Month', months: 'Year', years: 'Years' } as const;

const STYLES = {
  date: { dateStyle: 'full' },
  day: { day: 'numeric' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
  month: { month: 'long' },
  shortMonth: { month: 'short' },
  monthOfYear: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
} as const;

const formats = /* @__PURE__ */ memoize((key) => {
  const [locale, style] = key.split(' ') as [string, keyof typeof STYLES];
  return new Intl.DateTimeFormat(locale, { ...STYLES[style], calendar: 'gregory', timeZone: 'UTC' });
});

/** Picks one day. The protected members are what a calendar that picks something else replaces. */
export class Calendar {
  readonly #host: CalendarHost;
  readonly #options: CalendarOptions;
  readonly #overlay: OverlayController;
  readonly #place = signal<{ unit: Unit; cursor: CalendarDate }>();

  constructor(host: CalendarHost, options: CalendarOptions) {
    this.#host = host;
    this.#options = options;
    this.#overlay = new OverlayController(host);
    adoptSheets(host.shadowRoot!, popupStyles, visuallyHiddenStyles, styles);
  }

  /** Observable. */
  get open(): boolean {
    return this.#overlay.open;
  }

  /** Opens it at the value, or else at today. The host has to have rendered it. */
  show(): void {
    if (this.open) return;
    this.#overlay.show(this.#find('.popup'), this.#find('.box'), {
      opener: this.#find('[part=toggle]'),
      overlap: true,
    });
    this.#go('days', dayOf(this.#options.day() || 'today'));
  }

  hide(): void {
    this.#overlay.hide();
  }

  render(): TemplateResult {
    return html`<div
      class="popup"
      part="popup"
      popover="manual"
      role="dialog"
      aria-modal="true"
      aria-label=${translate(this.#options.label, localeOf(this.#host))}
      tabindex="-1"
      @keydown=${this}
      @click=${this}
    >
      ${this.open && this.#place.value ? this.renderContent(this.#page) : nothing}
    </div>`;
  }

  handleEvent(event: Event): void {
    // A label around the field would otherwise take a click for its own.
    if (!isA(event, KeyboardEvent)) return event.preventDefault();
    if (!isFreeKey(event) || event.ctrlKey || event.metaKey) return;
    if (isTab(event)) this.#tab(event.shiftKey ? -1 : 1);
    else if (event.altKey && event.key === 'ArrowUp') this.hide();
    else if (event.altKey || !this.#useKey(event)) return;
    event.preventDefault();
  }

  /** The user has chosen a day that can be picked. */
  protected pick(day: CalendarDate): void {
    this.hide();
    this.#options.pick?.(day.toString());
  }

  /** The pointer or the cursor has come to a day. */
  protected point?(day: CalendarDate): void;

  /** Each that is true becomes a part of the cell, as `cell-selected` does. */
  protected marksOf(cell: Cell): { selected: boolean } {
    const day = this.#options.day();
    return { selected: !!day && holds(cell, dayOf(day)) };
  }

  protected renderFooter(page: CalendarPage): TemplateResult {
    const today = dayOf('today');
    return html`<button
      class="text-button"
      part="today-button"
      ?disabled=${!this.#canPick(page, today)}
      @click=${() => this.pick(today)}
    >
      ${this.#say('today')}
    </button>`;
  }

  /** Whether more than one cell can be selected. */
  protected get multiple(): boolean {
    return false;
  }

  get #page(): CalendarPage {
    const { unit, cursor } = this.#place.value!;
    return new CalendarPage(unit, cursor, localeOf(this.#host), this.#host);
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot!.querySelector(selector)!;
  }

  #say(name: keyof typeof messages, params?: Record<string, string>): string {
    return translate(messages[name](params), localeOf(this.#host));
  }

  #parts(date: CalendarDate, style: keyof typeof STYLES): Intl.DateTimeFormatPart[] {
    return formats(`${localeOf(this.#host)} ${style}`).formatToParts(new Date(`${date}T00:00Z`));
  }

  #write(date: CalendarDate, style: keyof typeof STYLES): string {
    // Some locales put a unit or a dot after a day, for which a cell has no room.
    const parts = this.#parts(date, style).filter(({ type }) => style !== 'day' || type === 'day');
    return parts.map(({ value }) => value).join('');
  }

  /** Moves the cursor, and the focus with it. */
  #go(unit: Unit, cursor: CalendarDate): void {
    this.#place.value = { unit, cursor };
    this.point?.(cursor);
    void this.#host.updateComplete.then(() => {
      if (!this.open) return;
      this.#find('td[tabindex="0"]').focus({ preventScroll: true });
      revealFocusIn(this.#find('.popup'));
    });
  }

  #choose(date: CalendarDate): void {
    const page = this.#page;
    if (page.unit !== 'days') return this.#go('days', date);
    if (!this.#canPick(page, date)) return;
    // A calendar that stays open keeps its page, so that nothing moves from under the pointer.
    this.#go('days', date.month === page.cursor.month ? date : page.cursor);
    this.pick(date);
  }

  #canPick(page: CalendarPage, day: CalendarDate): boolean {
    return page.allows({ first: day, last: day }) && (this.#options.offers?.(day.toString()) ?? true);
  }

  #tab(direction: 1 | -1): void {
    const stops = [...this.#find('.popup').querySelectorAll<HTMLElement>('button:enabled, td[tabindex="0"]')];
    const index = stops.findIndex((stop) => stop.matches(':focus'));
    stops.at(index < 0 ? 0 : (index + direction) % stops.length)!.focus();
  }

  #useKey(event: KeyboardEvent): boolean {
    const page = this.#page;
    const chooses = event.key === 'Enter' || event.key === ' ';
    if (chooses && isA(event.target, HTMLButtonElement)) return false;
    // The key that opened the calendar may still be held.
    if (chooses && !event.repeat) this.#choose(page.cursor);
    const destination = page.destination(logicalKey(event, this.#host), event.shiftKey);
    if (destination) this.#go(page.unit, destination);
    return chooses || !!destination;
  }

  protected renderContent(page: CalendarPage): TemplateResult {
    const { unit, cursor, rows } = page;
    const today = dayOf('today');
    const cells = rows.flat().filter((cell) => !!cell);
    const title =
      unit === 'years'
        ? [cells[0]!, cells.at(-1)!].map(({ first }) => this.#write(first, 'year')).join(' – ')
        : this.#write(cursor, unit === 'days' ? 'monthOfYear' : 'year');
    const jumps = [this.#renderJump(page, 'month'), this.#renderJump(page, 'year')];
    return html`<div class="header">
        ${dateNotation(localeOf(this.#host)).yearLeadsName ? jumps.reverse() : jumps}
        <span id="page" class="visually-hidden" aria-live="polite">${title}</span>
        ${this.#renderTurn(page, -1)}${this.#renderTurn(page, 1)}
      </div>
      <table class=${unit} role="grid" aria-labelledby="page" aria-multiselectable=${this.multiple || nothing}>
        ${unit === 'days' ? this.#renderWeekdays(rows[1] as Cell[]) : nothing}
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${row.map((cell) => this.#renderCell(page, cell, today))}
              </tr>`,
          )}
        </tbody>
      </table>
      <div class="footer">${this.renderFooter(page)}</div>`;
  }

  #renderJump({ unit, cursor }: CalendarPage, to: 'month' | 'year'): TemplateResult {
    const text = this.#write(cursor, to);
    const shown = unit === `${to}s`;
    return html`<button
      class="text-button"
      part="${to}-button"
      aria-label=${this.#say(to === 'month' ? 'chooseMonth' : 'chooseYear', { [to]: text })}
      aria-pressed=${shown}
      @click=${() => this.#go(shown ? 'days' : `${to}s`, cursor)}
    >
      ${text}
    </button>`;
  }

  /** At a limit it is not `disabled`, which would drop the focus. */
  #renderTurn(page: CalendarPage, direction: 1 | -1): TemplateResult {
    const name = direction > 0 ? 'next' : 'previous';
    const cursor = page.turned(direction);
    const turn = () => {
      if (cursor) this.#place.value = { unit: page.unit, cursor };
    };
    return html`<button
      class="icon-button"
      part=${name}
      aria-label=${this.#say(`${name}${PAGES[page.unit]}`)}
      aria-disabled=${!cursor}
      @click=${turn}
    >
      ${renderGlyph(direction > 0 ? chevronRight : chevronLeft, `${name}-icon`)}
    </button>`;
  }

  #renderWeekdays(week: readonly Cell[]): TemplateResult {
    const fits = week.every(({ first }) => this.#write(first, 'shortWeekday').length <= 4);
    const heading = ({ first }: Cell) =>
      html`<th scope="col" part="weekday" abbr=${this.#write(first, 'weekday')}>
        ${this.#write(first, fits ? 'shortWeekday' : 'narrowWeekday')}
      </th>`;
    return html`<thead>
      <tr>
        ${week.map(heading)}
      </tr>
    </thead>`;
  }

  #renderCell(page: CalendarPage, cell: Cell | undefined, today: CalendarDate): TemplateResult {
    if (!cell) return html`<td></td>`;
    const { unit, cursor } = page;
    const [text, name] = (
      { days: ['day', 'date'], months: ['shortMonth', 'monthOfYear'], years: ['year', 'year'] } as const
    )[unit];
    const states = {
      ...this.marksOf(cell),
      today: holds(cell, today),
      outside: unit === 'days' && cell.first.month !== cursor.month,
      disabled: page.unit === 'days' ? !this.#canPick(page, cell.first) : !page.allows(cell),
    };
    const parts = Object.entries(states).flatMap(([state, on]) => (on ? `cell-${state}` : []));
    return html`<td
      part=${['cell', ...parts].join(' ')}
      role="gridcell"
      tabindex=${holds(cell, cursor) ? 0 : states.disabled ? nothing : -1}
      aria-label=${this.#write(cell.first, name)}
      aria-selected=${states.selected || nothing}
      aria-current=${states.today ? 'date' : nothing}
      aria-disabled=${states.disabled || nothing}
      @pointermove=${() => {
        if (!states.disabled) this.point?.(cell.first);
      }}
      @click=${() => {
        if (!states.disabled) this.#choose(page.cursorIn(cell));
      }}
    >
      ${this.#write(cell.first, text)}
    </td>`;
  }
}
