import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { defineMessages, translate } from '../../core/messages.js';
import { circleAlert, circleCheck, info, triangleAlert, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { flatContains, focusedElement } from '../base/dom.js';
import { renderGlyph } from '../base/icons.js';
import { isFreeKey } from '../base/keys.js';
import { property } from '../base/property.js';
import { VisibleElement } from '../base/visible-element.js';
import { styles } from './toast.styles.js';

export type ToastVariant = 'info' | 'success' | 'warning' | 'danger';

const ICONS = { info, success: circleCheck, warning: triangleAlert, danger: circleAlert };

const messages = defineMessages('toast', { dismiss: 'Dismiss' });

/**
 * A short notice. `toast()` makes one and floats it in a corner; written in markup, it shows where it stands.
 *
 * @tag g-toast
 * @slot - The message.
 * @csspart toast - The box.
 * @csspart icon - The icon of the variant.
 * @csspart heading - The heading.
 * @csspart dismiss - The Dismiss button.
 * @fires g-close - It has closed.
 */
export class GToast extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, styles];

  /** A first line in bold. */
  @property() heading = '';

  /** `warning` and `danger` interrupt a screen reader; the others wait their turn. */
  @property({ oneOf: Object.keys(ICONS) }) variant: ToastVariant = 'info';

  /** Milliseconds until it closes by itself; 0 for never. The time starts again after hover or focus. */
  @property({ type: Number }) duration = 0;

  /** Whether it has closed. Set it to `false` to show it again. */
  @property({ attribute: false }) closed = false;

  #timer?: ReturnType<typeof setTimeout>;
  #cameFrom?: WeakRef<HTMLElement>;

  constructor() {
    super();
    this.addEventListener('focusin', ({ relatedTarget }) => {
      if (relatedTarget instanceof HTMLElement && !flatContains(this, relatedTarget))
        this.#cameFrom = new WeakRef(relatedTarget);
    });
    for (const type of ['pointerleave', 'focusout']) this.addEventListener(type, () => this.#startTimer());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !isFreeKey(event)) return;
      event.preventDefault();
      this.close();
    });
  }

  /** Hides it, and gives the focus back if it had it. */
  close(): void {
    if (this.closed) return;
    if (flatContains(this, focusedElement())) this.#cameFrom?.deref()?.focus();
    this.closed = true;
    this.emit('g-close', null);
  }

  /** @internal */
  protected override get concealed(): boolean {
    return this.closed || super.concealed;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#startTimer();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  #startTimer(): void {
    clearTimeout(this.#timer);
    if (!(this.duration > 0) || !this.isConnected || this.closed) return;
    this.#timer = setTimeout(() => {
      if (document.hidden || this.matches(':hover, :focus-within')) this.#startTimer();
      else this.close();
    }, this.duration);
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('duration') || changes.has('closed')) this.#startTimer();
  }

  protected override render(): TemplateResult {
    const urgent = this.variant === 'danger' || this.variant === 'warning';
    return html`<div class="toast ${this.variant}" part="toast">
      ${renderGlyph(ICONS[this.variant] ?? info)}
      <div class="content" role=${urgent ? 'alert' : 'status'}>
        ${this.heading ? html`<div class="heading" part="heading">${this.heading}</div>` : nothing}<slot></slot>
      </div>
      <button
        class="icon-button"
        part="dismiss"
        aria-label=${translate(messages.dismiss(), this.locale)}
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
  interface GlobalEventHandlersEventMap {
    'g-close': CustomEvent<unknown>;
  }
}
