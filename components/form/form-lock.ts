import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { circleAlert } from '../../theme/lucide.js';
import { statusMessages } from '../base/collection/collection-status.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { renderGlyph } from '../base/element/icons.js';
import type { FormSource } from './form-source.js';
import type { GForm } from './form.js';

/**
 * What a form shows while its record is loading or has failed to, and where the focus is meanwhile. The fields are inert
 * then, so the focus waits on the notice, and returns to its field with the record.
 */
export class FormLock implements ReactiveController {
  readonly #host: GForm;
  readonly #source: FormSource;
  #wasLocked = false;
  #returnTo?: HTMLElement;
  #noticeHadFocus = false;
  #stopHushing?: () => void;

  constructor(host: GForm, source: FormSource) {
    this.#host = host;
    this.#source = source;
    host.addController(this);
  }

  hostUpdate(): void {
    const focused = focusedElement(this.#host);
    this.#noticeHadFocus = !!this.#notice && flatContains(this.#notice, focused);
    if (!this.#source.locked || this.#wasLocked) return;
    this.#returnTo = flatContains(this.#host, focused) ? focused : undefined;
    // The field that loses the focus would complain that it is empty.
    this.#stopHushing = this.#host.form.on('blur', ({ field }) => field.dirty || field.reset());
  }

  hostUpdated(): void {
    const { locked } = this.#source;
    if (locked) {
      const hadFocus = this.#wasLocked ? this.#noticeHadFocus : this.#returnTo;
      if (hadFocus) (this.#notice!.querySelector('button') ?? this.#notice!).focus({ preventScroll: true });
    } else if (this.#wasLocked) {
      this.#stopHushing?.();
      if (this.#noticeHadFocus) this.#returnFocus();
      this.#returnTo = undefined;
    }
    this.#wasLocked = locked;
  }

  /** Shows a user who tries to submit what stands in the way. */
  pointOut(): void {
    this.#notice?.querySelector('button')?.focus();
  }

  render(): TemplateResult | typeof nothing {
    const { locked, error } = this.#source;
    if (!locked) return nothing;
    const say = (message: Message | string) => translate(message, localeOf(this.#host));
    if (error === undefined) {
      return html`<div id="lock" class="loading" part="progress" role="status" tabindex="-1">
        <span class="visually-hidden">${say(statusMessages.loading())}</span>
      </div>`;
    }
    // The form shows a failure itself.
    const retry = () => this.#source.reload().catch(() => {});
    return html`<div id="lock" class="failure" part="error">
      ${renderGlyph(circleAlert, 'error-icon')}
      <div role="alert" dir="auto"><b>${say(statusMessages.failed())}</b> ${say(error)}</div>
      <button class="retry" type="button" @click=${retry}>${say(statusMessages.retry())}</button>
    </div>`;
  }

  get #notice(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.getElementById('lock');
  }

  /** The field that had the focus may have gone with its row. */
  #returnFocus(): void {
    for (const element of [this.#returnTo, ...this.#host.querySelectorAll<HTMLElement>('*')]) {
      element?.focus();
      if (this.#host.matches(':focus-within')) return;
    }
  }
}
