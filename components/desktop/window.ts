import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { ActionRepository } from '../../actions/repository.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { copy, minus, square, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { CloseController, dropCloseRequest } from '../base/overlay/close-controller.js';
import { commands, type Commands } from '../base/element/commands.js';
import { contentStyles } from '../base/element/content.styles.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { Persistence, type Stored } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { ScopeController } from '../base/actions/scope-controller.js';
import { disclose } from '../base/field/form/native-submission.js';
import { ClosableElement } from '../base/overlay/closable-element.js';
import { onContextGesture } from '../base/overlay/context-gestures.js';
import { FrameGestures } from './gestures.js';
import { styles } from './window.styles.js';

const messages = defineMessages('window', {
  minimize: 'Minimize',
  maximize: 'Maximize',
  restore: 'Restore',
  close: 'Close',
  keys: 'The arrow keys move the window. With Shift they resize it.',
});

const GRIPS = ['top', 'bottom', 'start', 'end', 'top start', 'top end', 'bottom start', 'bottom end'];
const DEFAULT_WIDTH = 420;
/** How far each window that has no place of its own stands from the one before. */
const CASCADE = 28;

function checkPixels(pixels: number): void {
  if (!(pixels >= 0 && pixels < Infinity))
    throw new UsageError('"x", "y", "width" and "height" must be numbers of pixels.');
}

/** What the user can change of a window. */
export interface WindowChangeEventDetail {
  readonly x: number | null;
  readonly y: number | null;
  readonly width: number | null;
  readonly height: number | null;
  readonly minimized: boolean;
  readonly maximized: boolean;
}

/**
 * A window of the `<g-desktop>` around it, and an action scope. It never leaves the desktop, however small that gets.
 *
 * Its commands: `show`, `close`, `request-close`.
 *
 * @tag g-window
 * @slot - The content.
 * @csspart window - The frame.
 * @csspart title-bar - The title bar.
 * @csspart icon - The icon in it.
 * @csspart label - The title.
 * @csspart close - The Close button.
 * @csspart control-icon - The icon of Minimize, Maximize or Close.
 * @csspart body - The box round the content, which scrolls.
 * @cssstate active - It is in front.
 * @cssstate maximized - It fills the desktop.
 * @fires g-window-change - The user has moved, resized, minimised, maximised or restored it.
 * @fires g-request-close - It is asked to close. Cancelable; `detail` has `cause` and `waitUntil`.
 * @fires g-close - It has closed. It stays in the page, hidden, until the application removes it.
 */
export class GWindow extends ClosableElement {
  static override styles = [ClosableElement.styles, iconButtonStyles, contentStyles, styles];

  /** Its title and its name. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Pixels from the start of the desktop. Without it, windows cascade. The attribute does not follow. */
  @property({ type: Number, check: checkPixels }) x: number | null = null;

  /** Pixels from the top of the desktop. */
  @property({ type: Number, check: checkPixels }) y: number | null = null;

  /** In pixels. Defaults to 420. */
  @property({ type: Number, check: checkPixels }) width: number | null = null;

  /** In pixels. Without it, the window fits its content. */
  @property({ type: Number, check: checkPixels }) height: number | null = null;

  /** It shows only in the desktop's task bar. */
  @property({ type: Boolean }) minimized = false;

  /** It fills the desktop. */
  @property({ type: Boolean }) maximized = false;

  /** It is closed, until `show()` or that command. */
  @property({ type: Boolean, onChange: dropCloseRequest }) closed = false;

  /** It has no Close button. */
  @property({ type: Boolean, attribute: 'no-close' }) noClose = false;

  /** It cannot be resized or maximised. */
  @property({ type: Boolean, attribute: 'no-resize' }) noResize = false;

  /** It has no Minimize button. */
  @property({ type: Boolean, attribute: 'no-minimize' }) noMinimize = false;

  /** Leaves no room round the content, and takes the frame off a table or tree in it. */
  @property({ type: Boolean }) flush = false;

  /** A key under which it remembers its bounds, and whether it is maximised. */
  @property() persist = '';

  /** @internal Its place in the desktop's stack, from 1 at the back. */
  @property({ attribute: false }) layer = 0;

  /** @internal */
  @property({ attribute: false }) active = false;

  /** @internal Its number in the cascade. */
  @property({ attribute: false }) turn = 0;

  readonly #closing = new CloseController(this);
  readonly #scope = new ScopeController(this);
  readonly #memory = new Persistence(this, 'window', (data) => this.#restore(data));
  readonly #gestures = new FrameGestures({
    element: () => this.#frame!,
    allows: (gesture) => !this.maximized && (gesture === 'move' || !this.noResize),
    show: (bounds) => Object.assign(this, bounds),
    commit: () => this.#change({}),
  });
  #lastFocused?: WeakRef<HTMLElement>;

  constructor() {
    super();
    this.addEventListener('pointerdown', () => this.#raise(), true);
    this.addEventListener('focusin', () => this.#raise());
    this.addEventListener(
      'focusout',
      (event) => (this.#lastFocused = new WeakRef(event.composedPath()[0] as HTMLElement)),
    );
  }

  /** The actions of this window. */
  get repository(): ActionRepository {
    return this.#scope.repository;
  }

  /** @internal */
  override get concealed(): boolean {
    return !!this.hidden || super.concealed;
  }

  /** @internal */
  get [commands](): Commands {
    return { show: () => this.show(), close: () => this.close(), 'request-close': () => this.requestClose() };
  }

  /** @internal */
  [disclose](): void {
    this.show();
  }

  /** Opens or restores it, brings it to the front, and focuses it. */
  show(): void {
    this.closed = false;
    if (this.minimized) this.#change({ minimized: false });
    this.#raise();
    if (this.isConnected) this.performUpdate();
    this.focus();
  }

  /** Closes it without asking. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.#desktop?.withdraw(this);
    this.emit('g-close', { returnValue: '' });
  }

  /** Closes it unless a listener for `g-request-close` objects, and says whether it has. */
  requestClose(): Promise<boolean> {
    return this.#closing.request('request');
  }

  /** Focuses what had the focus in it last; at first, what has `autofocus`, or else its title. */
  override focus(options?: FocusOptions): void {
    const title = this.shadowRoot?.querySelector<HTMLElement>('.title');
    for (const target of [this.#lastFocused?.deref(), this.querySelector<HTMLElement>('[autofocus]'), title]) {
      if (!flatContains(this, focusedElement(this)) && flatContains(this, target))
        target!.focus({ preventScroll: true, ...options });
    }
  }

  /** @internal */
  minimize(): void {
    this.#change({ minimized: true });
    this.#desktop?.withdraw(this);
  }

  get #desktop(): HTMLElementTagNameMap['g-desktop'] | undefined {
    return this.closest<HTMLElementTagNameMap['g-desktop']>('g-desktop:defined') ?? undefined;
  }

  get #frame(): HTMLElement | null {
    return this.renderRoot.querySelector('.window');
  }

  #raise(): void {
    this.#desktop?.raise(this);
  }

  #change(changes: Partial<WindowChangeEventDetail>): void {
    const { x, y, width, height, minimized, maximized } = Object.assign(this, changes) as GWindow;
    this.#memory.save({ x, y, width, height, maximized });
    this.emit('g-window-change', { x, y, width, height, minimized, maximized });
  }

  #restore(data: Stored): void {
    for (const name of ['x', 'y', 'width', 'height'] as const)
      if (typeof data[name] === 'number') this[name] = data[name];
    if (typeof data.maximized === 'boolean') this.maximized = data.maximized;
  }

  #toggleSize(): void {
    if (!this.noResize) this.#change({ maximized: !this.maximized });
  }

  protected override update(changes: PropertyValues): void {
    this.setState('active', this.active);
    this.setState('maximized', this.maximized);
    super.update(changes);
  }

  protected override firstUpdated(): void {
    const title = this.renderRoot.querySelector('.title')!;
    onContextGesture(title, (gesture) => this.#gestures.showMenu(this, title, gesture));
  }

  protected override render(): TemplateResult {
    const say = (message: Message) => translate(message, localeOf(this));
    const control = (message: Message, icon: string, absent: boolean, press: () => unknown, part?: string) =>
      html`<button
        class="icon-button"
        part=${part ?? nothing}
        aria-label=${say(message)}
        ?hidden=${absent}
        @click=${press}
      >
        ${renderGlyph(icon, 'control-icon')}
      </button>`;
    const offset = CASCADE * (1 + (this.turn % 8));
    const height = this.height === null ? '' : `--_height:${this.height}px`;
    const bounds = `--_x:${this.x ?? offset}px;--_y:${this.y ?? offset}px;--_width:${this.width ?? DEFAULT_WIDTH}px;${height}`;
    const gestures = this.#gestures;
    return html`<div class="room" .style=${`z-index:${this.layer}`} ?hidden=${this.minimized}>
      <div
        class="window"
        part="window"
        role="dialog"
        tabindex="-1"
        aria-label=${this.label || nothing}
        .style=${bounds}
        @pointerdown=${gestures}
      >
        <div class="title-bar" part="title-bar">
          <div
            class="title"
            role="group"
            tabindex="0"
            aria-label=${this.label || nothing}
            aria-description=${say(messages.keys())}
            @keydown=${gestures}
            @dblclick=${this.#toggleSize}
          >
            ${renderIcon(this, this.icon)}<span part="label">${this.label}</span>
          </div>
          ${control(messages.minimize(), minus, this.noMinimize, () => this.minimize())}
          ${control(this.maximized ? messages.restore() : messages.maximize(), this.maximized ? copy : square, this.noResize, () => this.#toggleSize())}
          ${control(messages.close(), x, this.noClose, () => this.#closing.request('button'), 'close')}
        </div>
        <div class=${this.flush ? 'body flush' : 'body'} part="body"><slot></slot></div>
        ${this.noResize || this.maximized ? nothing : GRIPS.map((edges) => html`<i data-edges=${edges}></i>`)}
      </div>
    </div>`;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-window-change': CustomEvent<WindowChangeEventDetail>;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-window': GWindow;
  }
}
