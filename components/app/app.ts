import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { menu, panelLeft, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { adoptSheet } from '../base/dom/sheets.js';
import { frameContext } from '../base/navigation/frame.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { Persistence } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { Provider } from '../base/element/provider.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { pageStyles, styles } from './app.styles.js';
import { NavDrawer } from './nav-drawer.js';

const messages = defineMessages('app', {
  skip: 'Skip to the content',
  navigation: 'Navigation',
  close: 'Close',
  collapse: 'Collapse the navigation',
  expand: 'Expand the navigation',
});

/**
 * The frame of an application, as high as the window. The user can fold its navigation to icons. Below a width of
 * 48 rem, the navigation is a drawer.
 *
 * @tag g-app
 * @slot - The content, such as a `g-router`. It scrolls.
 * @slot nav - The navigation: a `g-nav`, or several. The last of several keeps to the bottom.
 * @slot header - Controls in a bar above the content.
 * @slot footer - A bar below the content, such as a `g-status-bar`.
 * @csspart sidebar - The column of the label and the navigation, or its drawer.
 * @csspart label - The application's name.
 * @csspart icon - The icon before it.
 * @csspart toggle - The button that folds the navigation, or opens its drawer.
 * @csspart toggle-icon - The icon in it.
 * @csspart close - The drawer's Close button.
 * @csspart close-icon - The icon in it.
 * @csspart header - The bar above the content.
 * @csspart main - The box round the content.
 * @csspart footer - The bar below the content.
 * @cssstate collapsed - The navigation shows only its icons.
 * @cssstate narrow - The navigation is a drawer.
 * @fires g-toggle - The user has folded or unfolded the navigation; `detail` has `collapsed`.
 * @example
 * <g-app label="Shop">
 *   <g-nav slot="nav" label="Main"><g-nav-item href="/orders" icon="list">Orders</g-nav-item></g-nav>
 *   <h1>Orders</h1>
 * </g-app>
 */
export class GApp extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, styles];

  /** The application's name. */
  @property({ text: true }) label = '';

  /** The name of an icon, shown as its mark. */
  @property() icon = '';

  /** Whether the navigation is folded to icons. The attribute does not follow. */
  @property({ type: Boolean }) collapsed = false;

  /** A key under which it remembers whether the navigation is folded. */
  @property() persist = '';

  readonly #drawer = new NavDrawer(this);
  readonly #label = signal('');
  readonly #folded = signal(false);
  readonly #memory = new Persistence(this, 'app', ({ collapsed }) => {
    if (typeof collapsed === 'boolean') this.collapsed = collapsed;
  });

  constructor() {
    super();
    new Provider(this, frameContext, {
      label: () => this.#label.value,
      isFolded: () => this.#folded.value,
      unfold: () => this.#fold(false),
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptSheet(this.ownerDocument, pageStyles);
  }

  #fold(collapsed: boolean): void {
    this.collapsed = collapsed;
    this.#memory.save({ collapsed });
    this.emit('g-toggle', { collapsed });
  }

  /** A link to a fragment would take the place of a route in the hash. */
  #skip(event: Event): void {
    event.preventDefault();
    this.renderRoot.querySelector('main')!.focus();
  }

  #has(slot: string): boolean {
    return !!this.querySelector(`:scope > [slot=${slot}]`);
  }

  #text(name: keyof typeof messages): string {
    return translate(messages[name](), localeOf(this));
  }

  protected override update(changes: PropertyValues): void {
    const { isNarrow } = this.#drawer;
    this.#label.value = this.label;
    this.#folded.value = this.collapsed && !isNarrow;
    this.setState('collapsed', this.#folded.peek());
    this.setState('narrow', isNarrow);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const hasNav = this.#has('nav');
    const hasSidebar = hasNav && !this.#drawer.isNarrow;
    const hasDrawer = hasNav && !hasSidebar;
    return html`<div class="frame" @slotchange=${() => this.requestUpdate()}>
      <header>
        <a class="skip" href="#main" @click=${this.#skip}>${this.#text('skip')}</a>
        ${hasSidebar ? this.#renderSidebar() : this.#renderDrawer()}
        <div class="bar" part="header" ?hidden=${hasSidebar && !this.#has('header')}>
          ${hasDrawer ? this.#renderDrawerButton() : nothing}${hasSidebar ? nothing : this.#renderName()}
          <slot name="header"></slot>
        </div>
      </header>
      <main id="main" part="main" tabindex="-1"><slot></slot></main>
      <footer part="footer" ?hidden=${!this.#has('footer')}><slot name="footer"></slot></footer>
    </div>`;
  }

  #renderName(): TemplateResult {
    return html`<span class="name">
      <span class="mark" ?hidden=${!this.icon}>${renderIcon(this, this.icon)}</span>
      <span part="label">${this.label}</span>
    </span>`;
  }

  #renderSidebar(): TemplateResult {
    const { collapsed } = this;
    return html`<div class="sidebar" part="sidebar">
      <div class="top">
        ${collapsed ? nothing : this.#renderName()}
        <button
          class="icon-button"
          part="toggle"
          aria-label=${this.#text(collapsed ? 'expand' : 'collapse')}
          @click=${() => this.#fold(!collapsed)}
        >
          ${renderGlyph(panelLeft, 'toggle-icon')}
        </button>
      </div>
      <slot name="nav"></slot>
    </div>`;
  }

  #renderDrawerButton(): TemplateResult {
    return html`<button
      class="icon-button"
      part="toggle"
      aria-label=${this.#text('navigation')}
      aria-haspopup="dialog"
      @click=${() => this.#drawer.show()}
    >
      ${renderGlyph(menu, 'toggle-icon')}
    </button>`;
  }

  #renderDrawer(): TemplateResult {
    return html`<dialog aria-label=${this.#text('navigation')}>
      <div class="sidebar" part="sidebar">
        <div class="top">
          ${this.#renderName()}
          <button
            class="icon-button"
            part="close"
            aria-label=${this.#text('close')}
            @click=${() => this.#drawer.close()}
          >
            ${renderGlyph(x, 'close-icon')}
          </button>
        </div>
        <slot name="nav"></slot>
      </div>
    </dialog>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-app': GApp;
  }
}
