import { html, nothing, type TemplateResult } from 'lit';
import type { RunContext } from '../../actions/types.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { signal, untracked } from '../../core/signals.js';
import { isA, onNextFrame } from '../../core/windows.js';
import { x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { publishState } from '../base/element/state.js';
import { CloseController, dropCloseRequest } from '../base/overlay/close-controller.js';
import { commands, type Commands } from '../base/element/commands.js';
import { focusedElement } from '../base/dom/dom.js';
import { renderGlyph } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { isOnHiddenPage } from '../base/navigation/hidden-pages.js';
import { surfaceStyles } from '../base/overlay/surface.styles.js';
import { styles } from './dialog.styles.js';
import { focusInside } from './initial-focus.js';
import { present } from '../base/overlay/present.js';

const messages = defineMessages('dialog', { close: 'Close' });

/** A run may also start from a field, whose text is no answer. */
function valueOf(source: unknown): string {
  return isA(source, Element) && source.matches('g-button,button,[type=submit]')
    ? (source as HTMLButtonElement).value
    : '';
}

/**
 * A dialog, modal or not. The focus starts on what has `autofocus`, or else on the first control, and afterwards
 * returns to where it was. A `<form method="dialog">` inside closes it, as in a native one. On a phone it is a sheet at
 * the bottom of the screen.
 *
 * Its state, for expressions: `open`. Its commands: `show-modal`, `show`, `close`, `request-close`; the last two take
 * the `value` of the button that was used as the return value.
 *
 * @tag g-dialog
 * @slot - The body, which scrolls.
 * @slot footer - The buttons.
 * @csspart dialog - The native dialog. Set its `width` here.
 * @csspart header - The row of the label and the Close button.
 * @csspart label - The heading.
 * @csspart close - The Close button.
 * @csspart close-icon - The icon in it.
 * @csspart body - The box round the body.
 * @csspart footer - The row of buttons.
 * @cssstate open - It is shown.
 * @fires g-request-close - It is asked to close. Cancelable; `detail` has `cause`, `returnValue` and `waitUntil`.
 * @fires g-close - It has closed; `detail` has `returnValue`.
 */
export class GDialog extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, surfaceStyles, styles];

  /** Its heading and its name. */
  @property({ text: true }) label = '';

  /** Whether it is open. Setting it opens or closes it without asking. The attribute does not follow. */
  @property({ type: Boolean, onChange: dropCloseRequest }) open = false;

  /** Makes `open` leave the page usable, as `show()` does. */
  @property({ type: Boolean, attribute: 'non-modal' }) nonModal = false;

  /** At an edge of the window it is a drawer, as long as that edge. */
  @property({ oneOf: ['center', 'start', 'end', 'bottom'] }) placement: 'center' | 'start' | 'end' | 'bottom' =
    'center';

  /** @internal Whether it is an `alertdialog`, whose body is read out. */
  @property({ attribute: false }) urgent = false;

  /** The answer that it last closed with. */
  returnValue = '';

  /** What expressions can read. */
  readonly state: { readonly open: boolean } = publishState({
    open: () => !!this.#hide.value,
  });

  readonly #closing = new CloseController(this);
  readonly #hide = signal<() => void>();
  /** How a method has opened it, which outranks `nonModal` until it closes. */
  #modal?: boolean;

  /** @internal */
  get [commands](): Commands {
    return {
      'show-modal': () => this.showModal(),
      show: () => this.show(),
      close: ({ source }: RunContext) => this.close(valueOf(source)),
      'request-close': ({ source }: RunContext) => this.requestClose(valueOf(source)),
    };
  }

  /** Opens it, and makes the rest of the page inert. */
  showModal(): void {
    this.#show(true);
  }

  /** Opens it, and leaves the rest of the page usable. */
  show(): void {
    this.#show(false);
  }

  /** Closes it without asking. */
  close(returnValue = ''): void {
    if (!this.open) return;
    this.returnValue = returnValue;
    this.open = false;
    this.#sync();
  }

  /** Closes it unless a listener for `g-request-close` objects, and says whether it has. Rejects if a listener's promise does. */
  requestClose(returnValue = ''): Promise<boolean> {
    return this.#closing.request('request', returnValue);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#takeDown();
  }

  #show(modal: boolean): void {
    if (this.open) return;
    this.#modal = modal;
    this.open = true;
    if (this.hasUpdated) this.#sync();
    else if (this.isConnected) this.performUpdate();
  }

  #sync(): void {
    const isAway = this.open && isOnHiddenPage(this);
    untracked(() => {
      // A modal dialog that cannot be seen would lock the page.
      const wanted = this.open && this.isConnected && !this.concealed && !isAway;
      if (!this.open) this.#modal = undefined;
      if (!this.hasUpdated || wanted === this.state.open) return;
      this.setState('open', wanted);
      if (wanted) return this.#putUp();
      this.#takeDown();
      if (!this.open) this.emit('g-close', { returnValue: this.returnValue });
    });
  }

  #putUp(): void {
    const dialog = this.renderRoot.querySelector('dialog')!;
    this.returnValue = '';
    this.#hide.value = present(dialog, {
      modal: this.#modal ?? !this.nonModal,
      dismiss: () => void this.#closing.request('escape'),
      closed: () => this.close(),
    });
    focusInside(dialog);
    // Content that came with the opening may not have rendered yet.
    const focused = focusedElement(this);
    onNextFrame(this, () => this.state.open && focused === focusedElement(this) && focusInside(dialog));
  }

  #takeDown(): void {
    const hide = this.#hide.peek();
    this.#hide.value = undefined;
    hide?.();
  }

  #onSubmit(event: SubmitEvent): void {
    const form = event.target as Element;
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method !== 'dialog' || event.defaultPrevented || form.closest('dialog')) return;
    event.preventDefault();
    this.close(valueOf(event.submitter));
  }

  protected override updated(): void {
    this.#sync();
  }

  protected override render(): TemplateResult {
    const refresh = () => this.requestUpdate();
    return html`<dialog
      class=${this.placement}
      part="dialog"
      tabindex="-1"
      role=${this.urgent ? 'alertdialog' : nothing}
      aria-label=${this.givenName(this.label) ?? this.label}
      aria-description=${this.fullDescription() ?? nothing}
      aria-describedby=${this.urgent ? 'body' : nothing}
      @submit=${this.#onSubmit}
    >
      <div class="header" part="header">
        <h2 part="label" ?hidden=${!this.label}>${this.label}</h2>
        <button
          class="icon-button"
          part="close"
          aria-label=${translate(messages.close(), localeOf(this))}
          @click=${() => this.#closing.request('button')}
        >
          ${renderGlyph(x, 'close-icon')}
        </button>
      </div>
      <div class="body" id="body" part="body"><slot></slot></div>
      <div class="footer" part="footer" ?hidden=${!this.querySelector(':scope>[slot=footer]')}>
        <slot name="footer" @slotchange=${refresh}></slot>
      </div>
    </dialog>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-dialog': GDialog;
  }
}
