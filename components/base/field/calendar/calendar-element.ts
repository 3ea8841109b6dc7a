import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { DateStyle } from '../../../../core/text/date-format.js';
import { lazy } from '../../../../core/lazy.js';
import { defineMessages } from '../../../../core/i18n/messages.js';
import { iconButtonStyles } from '../../../../theme/shared.styles.js';
import { property } from '../../element/property.js';
import { TemporalElement } from '../temporal-element.js';
import { CalendarController } from './calendar-controller.js';

const calendarModule = lazy('calendar', () => import('./calendar.js'));

const messages = /* @__PURE__ */ defineMessages('date', { choose: 'Choose date' });

/** What the date field and the date-time field share: a calendar that drops down. */
export abstract class CalendarElement extends TemporalElement {
  static override styles = [...TemporalElement.styles, iconButtonStyles];

  /** How the date is written: 03/04/2024, Mar 4, 2024 or March 4, 2024. Every style is read. */
  @property({ attribute: 'date-style', oneOf: ['numeric', 'medium', 'long'] }) dateStyle: DateStyle = 'numeric';

  readonly #calendar = new CalendarController(this, {
    module: calendarModule,
    create: ({ Calendar }) =>
      new Calendar(this, {
        label: messages.choose(),
        day: () => this.value,
        offers: (day) => this.isOnStep(day),
        pick: (day) => this.pick(day),
      }),
    editable: () => this.editable,
    flush: () => this.performUpdate(),
  });

  /** Whether the calendar is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return this.#calendar.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** The same as `show()`, under the name that a native input has for it. */
  showPicker(): void {
    this.show();
  }

  /** Closes the calendar, and gives the focus back. */
  close(): void {
    this.#calendar.open = false;
  }

  /** Opens the calendar, unless the field cannot be edited or seen. The first time, it has to load. */
  show(): void {
    this.#calendar.open = true;
  }

  /** @internal Takes a day from the calendar, which has closed. */
  protected abstract pick(day: string): void;

  /** @internal Whether `step` lets a day be picked. */
  protected abstract isOnStep(day: string): boolean;

  /** @internal */
  protected override renderContent(): TemplateResult {
    return super.renderContent(undefined, this.locked ? nothing : this.#calendar.renderToggle(messages.choose()));
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#calendar.renderPopup()}`;
  }

  protected override update(changes: PropertyValues): void {
    this.setState('open', this.open);
    super.update(changes);
  }
}
