import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { ActionController } from '../base/actions/action-controller.js';
import '../base/overlay/close-events.js';
import { focusReturn } from '../base/dom/focus-return.js';
import { gives } from '../base/element/expressions/gives.js';
import { renderGlyph } from '../base/element/icons.js';
import { isFreeKey } from '../base/dom/keys.js';
import { property } from '../base/element/property.js';
import { NOTICE_ICONS, roleOf, type NoticeVariant } from '../base/element/variants.js';
import { ClosableElement } from '../base/overlay/closable-element.js';
import { watch, whileConnected } from '../base/element/watch.js';
import { float } from './region.js';
import { styles } from './toast.styles.js';

const SPEAK_AFTER_MS = 100;

const messages = defineMessages('toast', { dismiss: 'Dismiss', reach: 'Press F6 for “{label}”.' });

/** While one toast's button is pressed. Others may offer the same action for another payload, and so they stay. */
let isOfferTaken = false;

/**
 * A short notice. `toast()` makes one and floats it in a corner; written in markup, it shows where it stands.
 *
 * @tag g-toast
 * @slot - The message.
 * @csspart toast - The box.
 * @csspart icon - The icon of the variant.
 * @csspart heading - The heading.
 * @csspart action - The button of the action.
 * @csspart close - The Dismiss button.
 * @csspart dismiss - The same as `close`.
 * @fires g-close - It has closed. `detail.returnValue` is the action's name if that was used.
 */
export class GToast extends ClosableElement {
  static override styles = [ClosableElement.styles, iconButtonStyles, visuallyHiddenStyles, styles];

  /** A first line in bold. */
  @property({ text: true }) heading = '';

  /** `warning` and `danger` interrupt a screen reader; the others wait their turn. */
  @property({ oneOf: Object.keys(NOTICE_ICONS) }) variant: NoticeVariant = 'info';

  /** An expression that gives `variant`. */
  @property({ attribute: 'variant-from', onChange: gives('variant') }) variantFrom = '';

  /** Milliseconds until it closes by itself; 0 for never. The time starts again after hover or focus. */
  @property({ type: Number }) duration = 0;

  /** The name of an action to offer, such as `undo`. The toast closes once that has been started. */
  @property() action = '';

  /** Goes to the action's run. */
  @property({ attribute: false }) payload: unknown;

  /** @internal Whether `toast()` has made it. */
  floating = false;

  /** Whether it has closed. Set it to `false` to show it again. */
  @property({ attribute: false }) closed = false;

  readonly #binding = new ActionController(this);
  readonly #returnFocus = focusReturn(this);
  readonly #speaking = signal(true);
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    // A screen reader announces a change in a live region, not a region that arrives with its text.
    whileConnected(this, () => {
      this.#speaking.value = !this.floating;
      const timer = setTimeout(() => (this.#speaking.value = true), SPEAK_AFTER_MS);
      return () => clearTimeout(timer);
    });
    // The offer is also spent when the action is started in another way, such as by its shortcut.
    let wasRunning: boolean | undefined;
    watch(this, () => {
      const running = this.#binding.action?.running;
      if (running && wasRunning === false && !isOfferTaken) this.#onUsed();
      wasRunning = running;
    });
    for (const type of ['pointerleave', 'focusout']) this.addEventListener(type, () => this.#startTimer());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !isFreeKey(event)) return;
      event.preventDefault();
      this.close();
    });
  }

  /** Shows it again. One that `toast()` has made returns to its corner. */
  show(): void {
    this.closed = false;
    if (this.floating && !this.isConnected) float(this);
  }

  /** Hides it, and gives the focus back if it had it. */
  close(): void {
    this.#close('');
  }

  /** Focuses its first button. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('g-button:not(:state(hidden)), button')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#startTimer();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  #close(returnValue: string): void {
    if (this.closed) return;
    this.#returnFocus();
    this.closed = true;
    this.emit('g-close', { returnValue });
  }

  #onPress(): void {
    isOfferTaken = true;
    setTimeout(() => (isOfferTaken = false));
    this.#onUsed();
  }

  /** Closes a moment later, because the run needs its source in place. */
  #onUsed(): void {
    setTimeout(() => this.#close(this.action));
  }

  #startTimer(): void {
    clearTimeout(this.#timer);
    if (!(this.duration > 0) || !this.isConnected || this.closed) return;
    this.#timer = setTimeout(() => {
      if (this.ownerDocument.hidden || this.matches(':is(:hover, :focus-within)')) this.#startTimer();
      else this.close();
    }, this.duration);
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('duration') || changes.has('closed')) this.#startTimer();
  }

  protected override render(): TemplateResult {
    const label = this.floating && this.#binding.action?.label;
    return html`<div class="toast ${this.variant}" part="toast">
      ${renderGlyph(NOTICE_ICONS[this.variant] ?? NOTICE_ICONS.info)}
      <div class="content" role=${roleOf(this.variant)}>
        <div class=${this.#speaking.value ? nothing : 'waiting'}>
          ${this.heading ? html`<div class="heading" part="heading">${this.heading}</div>` : nothing}<slot></slot>
          ${label ? html`<span class="visually-hidden">${translate(messages.reach({ label }), localeOf(this))}</span>` : nothing}
        </div>
      </div>
      ${this.action ? html`<g-button part="action" size="small" action=${this.action} .payload=${this.payload} @click=${this.#onPress}></g-button>` : nothing}
      <button
        class="icon-button"
        part="close dismiss"
        aria-label=${translate(messages.dismiss(), localeOf(this))}
        @click=${this.close}
      >
        ${renderGlyph(x, 'dismiss-icon')}
      </button>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-toast': GToast;
  }
}
