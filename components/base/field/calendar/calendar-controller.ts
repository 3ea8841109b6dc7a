import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { localeOf } from '../../../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../../../core/i18n/messages.js';
import type { Lazy } from '../../../../core/lazy.js';
import { signal } from '../../../../core/signals.js';
import { dateFormat, formatDate } from '../../../../core/text/date-format.js';
import { calendar } from '../../../../theme/lucide.js';
import { isFreeKey } from '../../dom/keys.js';
import { renderGlyph } from '../../element/icons.js';
import type { Calendar } from './calendar.js';

const messages = /* @__PURE__ */ defineMessages('date', { year: 'yyyy', month: 'mm', day: 'dd' });

const SAMPLE = '2024-12-31';

/** The order in which to type a date, such as `mm/dd/yyyy`. Observable. */
export function datePattern(locale: string): string {
  const name = (field: keyof typeof messages) => translate(messages[field](), locale);
  if (formatDate(SAMPLE, locale) === SAMPLE) return [name('year'), name('month'), name('day')].join('-');
  return dateFormat(locale, 'numeric')
    .formatToParts(0)
    .map(({ type, value }) => (type === 'year' || type === 'month' || type === 'day' ? name(type) : value))
    .join('');
}

export interface CalendarControllerOptions<Module> {
  readonly module: Lazy<Module>;
  create(module: Module): Calendar;
  editable(): boolean;
  /** Renders the host at once. */
  flush(): void;
}

/** Opens and closes the calendar of a field, whose code loads when the field first gets the focus. */
export class CalendarController<Module> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: CalendarControllerOptions<Module>;
  readonly #calendar = signal<Calendar>();
  /** Whether the calendar is to open once it has loaded. */
  #opening = false;

  constructor(host: ReactiveElement, options: CalendarControllerOptions<Module>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    host.addEventListener('focusin', () => options.module.preload());
    host.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget) this.open = false;
    });
    host.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Observable. */
  get open(): boolean {
    return !!this.#calendar.value?.open;
  }
  set open(open: boolean) {
    this.#opening = false;
    if (open) this.#show();
    else this.#calendar.peek()?.hide();
  }

  hostUpdate(): void {
    if (!this.#options.editable()) this.open = false;
  }

  renderToggle(label: Message): TemplateResult {
    return html`<button
      class="icon-button"
      part="toggle"
      aria-label=${translate(label, localeOf(this.#host))}
      aria-haspopup="dialog"
      aria-expanded=${this.open}
      ?disabled=${!this.#options.editable()}
      @click=${this.#toggle}
    >
      ${renderGlyph(calendar, 'toggle-icon')}
    </button>`;
  }

  renderPopup(): TemplateResult | undefined {
    return this.#calendar.value?.render();
  }

  #show(): void {
    const host = this.#host;
    const { module, create, editable, flush } = this.#options;
    if (!editable() || !host.checkVisibility()) return;
    flush();
    if (!host.shadowRoot!.activeElement) host.focus();
    if (!module.value) {
      this.#opening = true;
      const resume = () => {
        if (this.#opening && host.shadowRoot!.activeElement) this.open = true;
      };
      // A failure has been reported, and the date can still be typed.
      module.load().then(resume, () => {});
      return;
    }
    this.#calendar.value ??= create(module.value);
    flush();
    this.#calendar.value.show();
  }

  readonly #toggle = ({ currentTarget }: Event): void => {
    // Safari does not focus a button that is clicked, and the focus has to return to it.
    (currentTarget as HTMLElement).focus();
    this.open = !this.open;
  };

  #onKeyDown(event: KeyboardEvent): void {
    const opens = event.key === 'ArrowDown' && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    const isInControl = event.composedPath()[0] === this.#host.shadowRoot!.getElementById('control');
    if (!opens || !isFreeKey(event) || !this.#options.editable() || !isInControl) return;
    event.preventDefault();
    this.open = true;
  }
}
