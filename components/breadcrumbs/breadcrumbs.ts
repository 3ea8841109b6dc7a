import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { isA } from '../../core/windows.js';
import { chevronRight } from '../../theme/lucide.js';
import { assignSlots, MANUAL_SLOTS, placedChildren } from '../base/dom/manual-slots.js';
import { renderGlyph } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { addressOf, routingOf } from '../base/navigation/address.js';
import { isOnHiddenPage } from '../base/navigation/hidden-pages.js';
import { styles } from './breadcrumbs.styles.js';

const messages = defineMessages('breadcrumbs', { label: 'Breadcrumbs' });

interface Step {
  readonly content: unknown;
  readonly isCurrent: boolean;
}

/**
 * The way to where the user is: its children, or else the pages of the `<g-router>` whose paths lead up to this one.
 *
 * @tag g-breadcrumbs
 * @slot - Links, from the top down. The last may be any element with the name of the present page.
 * @csspart nav - The box round the list.
 * @csspart link - The link to a page.
 * @csspart separator-icon - The arrow between two steps.
 * @example
 * <g-breadcrumbs><a href="/orders">Orders</a><span>Order 1042</span></g-breadcrumbs>
 */
export class GBreadcrumbs extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** Its name for assistive technology. Defaults to "Breadcrumbs". */
  @property({ text: true }) label = '';

  constructor() {
    super();
    assignSlots(this, ['hidden', 'href'], () => this.#children.map((child) => [child]));
  }

  get #children(): Element[] {
    return placedChildren(this).filter((child) => !child.hasAttribute('hidden'));
  }

  get #steps(): Step[] {
    const children = this.#children;
    if (children.length) {
      const last = children.at(-1)!;
      const endsHere = !isA(last, HTMLAnchorElement) || !last.href || last.href === addressOf(this).href;
      return children.map((child) => ({ content: html`<slot></slot>`, isCurrent: child === last && endsHere }));
    }
    const trail = isOnHiddenPage(this) ? [] : (routingOf(this)?.trail() ?? []);
    return trail.map(({ label, href }) => ({
      content: href ? html`<a part="link" href=${href}>${label}</a>` : html`<span>${label}</span>`,
      isCurrent: !href,
    }));
  }

  protected override render(): TemplateResult {
    const name = this.givenName(this.label) ?? (this.label || translate(messages.label(), localeOf(this)));
    const items = this.#steps.map(
      ({ content, isCurrent }, index) =>
        html`<li aria-current=${isCurrent ? 'page' : nothing}>
          ${index ? renderGlyph(chevronRight, 'separator-icon') : nothing}${content}
        </li>`,
    );
    return html`<nav part="nav" aria-label=${name} ?hidden=${!items.length}>
      <ol>
        ${items}
      </ol>
    </nav>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-breadcrumbs': GBreadcrumbs;
  }
}
