import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ActionRepository } from '../../actions/repository.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { ChildrenController } from '../base/element/children.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { renderIcon } from '../base/element/icons.js';
import { isFreeKey } from '../base/dom/keys.js';
import { property } from '../base/element/property.js';
import { ScopeController } from '../base/actions/scope-controller.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './desktop.styles.js';
import type { GWindow } from './window.js';

const messages = defineMessages('desktop', { windows: 'Windows' });

/**
 * The room for `<g-window>`s, with a task bar that lists them. Ctrl+F6 goes from one to the next.
 *
 * Controls in its `top` and `bottom` slots see the actions of the active window, so one Save serves them all.
 *
 * @tag g-desktop
 * @slot - The windows, and the actions that they all share.
 * @slot top - A menu bar and toolbars.
 * @slot bottom - A status bar.
 * @csspart area - Where the windows are.
 * @csspart task-bar - The list of windows.
 * @csspart task - A window's button in it.
 * @csspart icon - Its icon.
 * @fires g-activate - Another window has come to the front; `detail` has `window`, which may be `null`.
 */
export class GDesktop extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Makes it as high as the browser's window. */
  @property({ type: Boolean }) viewport = false;

  readonly #scope = new ScopeController(this);
  /** What the bars see. It holds nothing, and inherits from the active window. */
  readonly #focusedScope = new ActionRepository(this.#scope.repository);
  readonly #children = new ChildrenController<GWindow>(this, 'g-window');
  /** The open windows, from the back to the front. */
  #stack: GWindow[] = [];
  #active: GWindow | null = null;
  #turns = 0;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** The window in front, unless all are minimised. */
  get activeWindow(): GWindow | null {
    return this.#stack.findLast((window) => !window.minimized && !window.concealed) ?? null;
  }

  /** @internal Brings a window to the front. */
  raise(window: GWindow): void {
    if (this.#stack.at(-1) === window) return;
    if (!this.#stack.includes(window)) window.turn = this.#turns++;
    this.#stack = [...this.#stack.filter((other) => other !== window), window];
    // At once, so that the very press that raises it finds its actions.
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  /** @internal A window has closed or been minimised. If it had the focus, that goes to the next one. */
  withdraw(window: GWindow): void {
    this.requestUpdate();
    if (!flatContains(window, focusedElement(this))) return;
    this.performUpdate();
    const part = (selector: string) => this.renderRoot.querySelector<HTMLElement>(selector);
    (this.activeWindow ?? part('.task') ?? part('.area'))?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'F6' || !event.ctrlKey || !isFreeKey(event)) return;
    const windows = this.#open;
    event.preventDefault();
    windows.at((windows.indexOf(this.activeWindow!) + (event.shiftKey ? -1 : 1)) % windows.length)?.show();
  }

  get #open(): GWindow[] {
    return this.#children.all.filter((window) => !window.concealed);
  }

  protected override update(changes: PropertyValues): void {
    const open = this.#open;
    const arrived = open.filter((window) => !this.#stack.includes(window));
    for (const window of arrived) window.turn = this.#turns++;
    this.#stack = [...this.#stack.filter((window) => open.includes(window)), ...arrived];
    const active = this.activeWindow;
    this.#stack.forEach((window, index) => Object.assign(window, { layer: index + 1, active: window === active }));
    untracked(() => (this.#focusedScope.parent = active?.repository ?? this.#scope.repository));
    this.setState('viewport', this.viewport);
    const changed = this.hasUpdated && active !== this.#active;
    this.#active = active;
    super.update(changes);
    if (changed) this.emit('g-activate', { window: active });
  }

  protected override render(): TemplateResult {
    const open = this.#open;
    const task = (window: GWindow) =>
      html`<button
        class="task"
        part="task"
        aria-pressed=${window === this.#active}
        @click=${() => (window === this.#active && !window.noMinimize ? window.minimize() : window.show())}
      >
        ${renderIcon(this, window.icon)}<span>${window.label}</span>
      </button>`;
    return html`<g-action-scope .repository=${this.#focusedScope}><slot name="top"></slot></g-action-scope>
      <div class="area" part="area" tabindex="-1"><slot></slot></div>
      <div
        class="tasks"
        part="task-bar"
        role="group"
        aria-label=${open.length ? translate(messages.windows(), localeOf(this)) : nothing}
        ?hidden=${!open.length}
      >
        ${repeat(open, (window) => window, task)}
      </div>
      <g-action-scope .repository=${this.#focusedScope}><slot name="bottom"></slot></g-action-scope>`;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-activate': CustomEvent<{ window: GWindow | null }>;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-desktop': GDesktop;
  }
}
