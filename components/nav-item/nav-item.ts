import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { initialsOf } from '../../core/text/initials.js';
import { checkLink } from '../../core/url.js';
import { isA } from '../../core/windows.js';
import { chevronRight } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { ActionController } from '../base/actions/action-controller.js';
import { setAttributes } from '../base/dom/attributes.js';
import { slottablesOf } from '../base/dom/manual-slots.js';
import { afterListeners } from '../base/dom/press.js';
import { Consumer } from '../base/element/context.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { whileConnected } from '../base/element/watch.js';
import { frameContext } from '../base/navigation/frame.js';
import { navContext } from '../base/navigation/nav-context.js';
import { descriptionOf, type Tip } from '../base/overlay/tooltips.js';
import { styles } from './nav-item.styles.js';

const isMember = (node: Node) => isA(node, Element) && node.matches('g-nav-item, g-separator, a');
const isAtEnd = (node: Node) => isA(node, Element) && node.slot === 'end';

/**
 * A link or an action in a `g-nav`. With items inside, it is a group, which opens when one of them becomes the current one.
 *
 * @tag g-nav-item
 * @slot - The label, and the items of a group. Without a label here, `label` or the action's label is shown.
 * @slot end - What follows the label, such as a `g-badge`.
 * @csspart item - The native link or button.
 * @csspart icon - The icon.
 * @csspart label - The label.
 * @csspart toggle-icon - The arrow of a group.
 * @csspart group - The box round the items of a group.
 * @cssstate current - It leads to where the user is.
 * @cssstate checked - Its action is checked.
 * @cssstate disabled - It cannot be used.
 */
export class GNavItem extends VisibleElement {
  static override styles = [VisibleElement.styles, iconButtonStyles, styles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual', delegatesFocus: true };

  /** Where it leads. `javascript:` and `data:` are refused. */
  @property({ check: checkLink }) href = '';

  /** Where the link opens. */
  @property() target = '';

  /** In place of a link: the name of the action that supplies label, icon, tooltip and state, and that a press runs. */
  @property() action = '';

  /** Goes to the action's run. */
  @property({ attribute: false }) payload: unknown;

  /** The label, if the item has no text. */
  @property({ text: true }) label = '';

  /** The name of an icon. While the navigation is folded, an item with none shows its initials. */
  @property() icon = '';

  /** Marks it as the current one, whatever the address is. */
  @property({ type: Boolean }) current = false;

  /** Whether a group shows its items. The attribute does not follow. */
  @property({ type: Boolean }) expanded = false;

  /** It cannot be used. */
  @property({ type: Boolean }) disabled = false;

  readonly #binding = new ActionController(this);
  readonly #frame = new Consumer(this, frameContext);
  readonly #nav = new Consumer(this, navContext);
  /** The current link that the group last opened for. The user may close it again until that is another. */
  #openedFor?: Element;

  constructor() {
    super();
    this.addEventListener('click', this.#onHostClick);
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.requestUpdate());
      observer.observe(this, { childList: true, characterData: true, subtree: true, attributeFilter: ['slot'] });
      return () => observer.disconnect();
    });
  }

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || this.#binding.action?.visible === false;
  }

  /** @internal */
  protected override get tip(): Tip {
    const { action, shortcut } = this.#binding;
    return {
      text: this.tooltip || action?.tooltip || (this.#isFolded || shortcut ? this.#name : ''),
      shortcut: shortcut?.text,
      additional: action?.disabledReason,
    };
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  get #isFolded(): boolean {
    return !!this.#frame.value?.isFolded();
  }

  get #isUnavailable(): boolean {
    return this.disabled || this.misconfigured || this.#binding.disabled || !this.holds(this.enabledWhen);
  }

  get #members(): Element[] {
    return [...this.children].filter((child) => isMember(child) && !isAtEnd(child));
  }

  /** Whether all that it does is to open and close. */
  get #isPlainGroup(): boolean {
    return !this.href && !this.action && this.#members.length > 0;
  }

  /** The nodes of the label; none if they are only white space. */
  get #content(): (Element | Text)[] {
    const own = slottablesOf(this).filter((node) => !isMember(node) && !isAtEnd(node));
    return own.some((node) => isA(node, Element) || node.data.trim()) ? own : [];
  }

  get #fallbackLabel(): string {
    return this.label || (this.#binding.action?.label ?? this.action);
  }

  get #name(): string {
    const text = this.#content.map((node) => node.textContent).join('');
    return text.trim() || this.#fallbackLabel;
  }

  get #control(): HTMLElement {
    return this.renderRoot.querySelector('.item')!;
  }

  /** `click()` on the host presses the control inside. */
  #onHostClick(event: Event): void {
    if (event.composedPath()[0] !== this || event.isTrusted) return;
    event.stopImmediatePropagation();
    this.#control.click();
  }

  #onClick(event: Event): void {
    if (this.#isUnavailable) {
      event.preventDefault();
      event.stopPropagation();
    } else if (this.action) {
      afterListeners(event, () => this.#binding.execute(event));
    } else if (this.#isPlainGroup) {
      this.#toggle();
    }
  }

  #toggle(): void {
    const isFolded = this.#isFolded;
    this.expanded = isFolded || !this.expanded;
    if (isFolded) this.#frame.value!.unfold();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (['href', 'target', 'current'].some((name) => changes.has(name))) this.#nav.value?.refresh();
    const link = this.#nav.value?.current()?.link;
    const inside = link && this.contains(link) ? link : undefined;
    if (inside && inside !== this.#openedFor && this.#members.length) this.expanded = true;
    this.#openedFor = inside;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const { action, shortcut } = this.#binding;
    const current = this.#nav.value?.current();
    const isCurrent = this.current || current?.link === this;
    this.setState('current', isCurrent);
    this.setState('checked', action?.checked);
    this.setState('disabled', this.#isUnavailable);
    setAttributes(this.#control, {
      'aria-label': this.givenName(this.#name),
      'aria-current': isCurrent ? (this.current || current!.isExact ? 'page' : 'true') : this.#hidesCurrent && 'true',
      'aria-disabled': this.#isUnavailable,
      'aria-pressed': action?.checked?.toString(),
      'aria-expanded': this.#isPlainGroup && String(this.#isOpen),
      'aria-keyshortcuts': shortcut?.aria,
      'aria-description': this.fullDescription(descriptionOf(this, this.#name)),
    });
    this.#assign('.label > slot', this.#content);
    this.#assign('.end', [...this.children].filter(isAtEnd));
    this.#assign('.group > slot', this.#members);
  }

  get #isOpen(): boolean {
    return this.expanded && !this.#isFolded;
  }

  /** A closed group stands in for the current link inside it. */
  get #hidesCurrent(): boolean {
    return !!this.#openedFor && !this.#isOpen;
  }

  #assign(selector: string, nodes: readonly (Element | Text)[]): void {
    const slot = this.renderRoot.querySelector<HTMLSlotElement>(selector)!;
    const present = slot.assignedNodes();
    if (nodes.length !== present.length || nodes.some((node, index) => node !== present[index])) slot.assign(...nodes);
  }

  protected override render(): TemplateResult {
    const isGroup = this.#members.length > 0;
    return html`<div class=${this.#isFolded ? 'row folded' : 'row'}>
        ${this.#renderControl()}${isGroup && !this.#isPlainGroup && !this.#isFolded ? this.#renderToggle() : nothing}
      </div>
      <div class="group" part="group" role="group" aria-label=${this.#name} ?hidden=${!isGroup || !this.#isOpen}>
        <slot></slot>
      </div>`;
  }

  #renderControl(): TemplateResult {
    const content = html`${this.#renderIcon()}
      <span class="label" part="label"><slot></slot>${this.#content.length ? nothing : this.#fallbackLabel}</span>
      <slot class="end" name="end"></slot>${this.#isPlainGroup ? renderGlyph(chevronRight, 'toggle-icon') : nothing}`;
    if (!this.href || this.action) {
      return html`<button class="item" part="item" @click=${this.#onClick}>${content}</button>`;
    }
    const isUnavailable = this.#isUnavailable;
    return html`<a
      class="item"
      part="item"
      role=${isUnavailable ? 'link' : nothing}
      href=${isUnavailable ? nothing : this.href}
      target=${this.target || nothing}
      @click=${this.#onClick}
      >${content}</a
    >`;
  }

  #renderIcon(): unknown {
    const icon = this.icon || this.#binding.action?.icon;
    if (icon || !this.#isFolded) return renderIcon(this, icon);
    return html`<span class="initials" aria-hidden="true">${initialsOf(this.#name, localeOf(this))}</span>`;
  }

  #renderToggle(): TemplateResult {
    return html`<button
      class="icon-button"
      aria-label=${this.#name}
      aria-expanded=${this.#isOpen}
      @click=${this.#toggle}
    >
      ${renderGlyph(chevronRight, 'toggle-icon')}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-nav-item': GNavItem;
  }
}
