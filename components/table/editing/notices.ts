import { html, nothing } from 'lit';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';
import { messages } from '../../../data/table/editing/messages.js';
import { spendGesture } from '../../base/dom/gestures.js';
import { renderIcon } from '../../base/element/icons.js';
import type { Grid } from '../grid.js';

export interface Notice {
  readonly message: Message | string;
  readonly level?: 'warning';
  /** A notice that has it holds something unsaved, and stays until the user decides. */
  readonly retry?: () => void;
  readonly discard?: () => void;
}

/** What the table says about copying and editing: problems in a bar below the rows, and successes to screen readers. */
export class Notices {
  readonly #grid: Grid;
  readonly #list = signal<readonly Notice[]>([]);
  readonly #said = signal<Message>();

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** The latest is shown, and the one before it returns when that goes. */
  show(notice: Notice): void {
    this.tidy();
    this.#list.value = [...this.#list.value, notice];
  }

  remove(notice: Notice | undefined): void {
    this.#list.value = this.#list.value.filter((other) => other !== notice);
  }

  /** Drops what was said about the last attempt. */
  tidy(): void {
    this.#list.value = this.#list.value.filter(({ retry }) => retry);
    this.#said.value = undefined;
  }

  say(message: Message): void {
    this.#said.value = message;
  }

  render(): unknown {
    const notice = this.#list.value.at(-1);
    const said = this.#said.value;
    return html`<div aria-live="assertive">${notice ? this.#renderBar(notice) : nothing}</div>
      <div class="spoken" aria-live="polite">${said && translate(said, this.#grid.locale)}</div>`;
  }

  #renderBar(notice: Notice): unknown {
    const { host, locale, navigation } = this.#grid;
    const button = (label: Message, run?: () => void, part?: string) => {
      const choose = () => {
        // The next notice takes over these very buttons.
        spendGesture();
        this.remove(notice);
        navigation.cell?.focus({ preventScroll: true });
        run?.();
      };
      return html`<button part=${part ?? nothing} @click=${choose}>${translate(label, locale)}</button>`;
    };
    return html`<div class="error edit-notice ${notice.level ?? ''}" part="edit-notice">
      ${renderIcon(host, notice.level ? 'triangle-alert' : 'circle-alert', 'error-icon')}
      <span>${translate(notice.message, locale)}</span>
      ${notice.retry ? button(messages.saveAgain(), notice.retry) : nothing}
      ${button(messages.dismiss(), notice.discard, 'close')}
    </div>`;
  }
}
