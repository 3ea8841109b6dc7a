import { html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { untracked } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { popupStyles } from '../../theme/shared.styles.js';
import { setAttributes } from '../base/dom/attributes.js';
import { flatAncestors, flatContains, focusedElement, isRtl } from '../base/dom/dom.js';
import { tabStopsIn } from '../base/dom/tab-stops.js';
import { commands, type Commands } from '../base/element/commands.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { followTarget } from '../base/element/target.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { all, listen } from '../base/element/watch.js';
import { disclose } from '../base/field/form/native-submission.js';
import type {} from '../base/overlay/close-events.js';
import { modalAround } from '../base/overlay/layers.js';
import { OverlayController } from '../base/overlay/overlay.js';
import type { PlaceOptions } from '../base/overlay/placement.js';
import { styles } from './popover.styles.js';

/**
 * Content that a button shows beside itself, while the page stays usable. The focus starts on what has `autofocus`, or
 * else on the first control. It closes on Escape, on a press outside, and when the focus leaves it.
 *
 * Its state, for expressions: `open`. Its commands: `show`, `close`.
 *
 * @tag g-popover
 * @slot - The content. Its children follow each other.
 * @csspart popup - The surface that floats. Set its `width` here.
 * @csspart body - The box round the heading and the content.
 * @csspart label - The heading.
 * @cssstate open - It is shown.
 * @fires g-close - It has closed.
 */
export class GPopover extends VisibleElement {
  static override styles = [VisibleElement.styles, popupStyles, styles];

  /** The id of the button that opens and closes it. The button gets `aria-haspopup` and `aria-expanded`. */
  @property() for = '';

  /** Its heading and its name. Without it or an `aria-label`, it has the name of its button. */
  @property({ text: true }) label = '';

  /** The side of the button on which it shows, if there is room. */
  @property({ oneOf: ['bottom', 'top', 'start', 'end'] }) placement: 'bottom' | 'top' | 'start' | 'end' = 'bottom';

  /** What expressions can read. */
  readonly state: { readonly open: boolean } = publishState({ open: () => this.open });

  readonly #overlay = new OverlayController(this);
  #button?: HTMLElement;

  constructor() {
    super();
    followTarget(this, (target) => (this.for ? this.#attach(target as HTMLElement) : () => {}));
  }

  /** Whether it is open. Setting it calls `show()` or `close()`. Observable. */
  get open(): boolean {
    return this.#overlay.open;
  }
  set open(open: boolean) {
    if (open) this.show();
    else this.close();
  }

  /** @internal */
  get [commands](): Commands {
    return { show: () => this.show(), close: () => this.close() };
  }

  /** @internal */
  [disclose](): void {
    this.show();
  }

  /** Opens it and moves the focus in, unless it is hidden or has no button. */
  show(): void {
    untracked(() => {
      if (this.isConnected) this.performUpdate();
      // A button that has gone into its toolbar's menu has no place of its own.
      const anchor = [...flatAncestors(this.#button)].find((element) => element.checkVisibility());
      if (this.open || !anchor || !this.#canShow) return;
      this.#overlay.show(this.#find('.popup'), anchor, {
        placement: this.#side,
        overlap: true,
        opener: this.#button,
        onClose: () => this.#onClose(),
      });
      this.#focusInside();
    });
  }

  /** Closes it, and gives the focus back. */
  close(): void {
    this.#overlay.hide();
  }

  /** @internal Disabled, it does not open. */
  protected override get concealed(): boolean {
    return super.concealed || !this.holds(this.enabledWhen);
  }

  /** It has no box of its own, so the nearest box around it tells whether it could be seen. */
  get #canShow(): boolean {
    const box = [...flatAncestors(this)].find((element) => getComputedStyle(element).display !== 'contents');
    return !this.hidden && !this.concealed && !!box?.checkVisibility();
  }

  get #side(): PlaceOptions['placement'] {
    const { placement } = this;
    if (placement === 'bottom' || placement === 'top') return `${placement}-start`;
    return (placement === 'start') === isRtl(this) ? 'right-start' : 'left-start';
  }

  #find(selector: string): HTMLElement {
    return this.renderRoot.querySelector(selector)!;
  }

  #attach(button: HTMLElement): () => void {
    const written = { 'aria-haspopup': button.ariaHasPopup, 'aria-expanded': button.ariaExpanded };
    this.#button = button;
    this.requestUpdate();
    return all(
      listen(button, 'click', (event) => this.#onPress(event, button)),
      () => {
        this.close();
        this.#button = undefined;
        setAttributes(button, written);
      },
    );
  }

  #onPress(event: Event, button: HTMLElement): void {
    if (event.defaultPrevented || event.composedPath().includes(this)) return;
    // In a form, the button would also submit.
    event.preventDefault();
    // Safari does not focus a button that is clicked, and the focus has to have a place to return to.
    button.focus({ preventScroll: true });
    this.open = !this.open;
  }

  #onClose(): void {
    if (this.isConnected) this.emit('g-close', { returnValue: '' });
  }

  #focusInside(): void {
    const body = this.#find('.body');
    const first = this.querySelector<HTMLElement>('[autofocus]') ?? tabStopsIn(body).next().value;
    body.focus({ preventScroll: true });
    first?.focus({ preventScroll: true });
  }

  /** Wherever it is written, it follows its button in the tab order. */
  #tabOut(direction: 'back' | 'on'): void {
    this.close();
    this.#button?.focus();
    if (direction === 'back') return;
    const stops = [...tabStopsIn(this.ownerDocument.body)];
    const at = stops.indexOf(focusedElement(this)!);
    if (at >= 0) stops[at + 1]?.focus();
  }

  /** It stays open behind a modal dialog, such as the question of one of its actions. */
  #onFocusOut({ relatedTarget: next }: FocusEvent): void {
    if (!isA(next, Element) || flatContains(this, next) || flatContains(this.#button!, next)) return;
    // `relatedTarget` stops at a shadow host, so this waits for the focus to arrive.
    setTimeout(() => {
      const focused = focusedElement(this);
      if (!flatContains(this, focused) && modalAround(focused) === modalAround(this)) this.close();
    });
  }

  protected override firstUpdated(): void {
    reportIfLasting(this, () => !this.for && new UsageError('It needs a "for": the id of the button that opens it.'));
  }

  protected override willUpdate(): void {
    if (this.concealed) this.close();
    this.setState('open', this.open);
    if (this.#button) setAttributes(this.#button, { 'aria-haspopup': 'dialog', 'aria-expanded': `${this.open}` });
  }

  protected override render(): TemplateResult {
    return html`<div
      class="popup"
      part="popup"
      popover="manual"
      role="dialog"
      aria-label=${this.givenName(this.label) || this.label || nameOf(this.#button) || nothing}
      aria-description=${this.fullDescription() ?? nothing}
      @focusout=${this.#onFocusOut}
    >
      <div tabindex="0" @focus=${() => this.#tabOut('back')}></div>
      <div class="body" part="body" tabindex="-1">
        <h2 part="label" ?hidden=${!this.label}>${this.label}</h2>
        <slot></slot>
      </div>
      <div tabindex="0" @focus=${() => this.#tabOut('on')}></div>
    </div>`;
  }
}

function nameOf(button?: HTMLElement & { label?: string }): string | undefined {
  return button?.ariaLabel || button?.textContent.trim() || button?.label;
}

declare global {
  interface HTMLElementTagNameMap {
    'g-popover': GPopover;
  }
}
