import { html, nothing, type TemplateResult } from 'lit';
import { signal } from '../../core/signals.js';
import { property } from '../base/element/property.js';
import { Provider } from '../base/element/provider.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { whileConnected } from '../base/element/watch.js';
import { addressOf } from '../base/navigation/address.js';
import { navContext, type CurrentLink } from '../base/navigation/nav-context.js';
import type { GNavItem } from '../nav-item/nav-item.js';
import { currentLink } from './current-link.js';
import { styles } from './nav.styles.js';

type Link = GNavItem | HTMLAnchorElement;

/** Where a link leads in this window; empty if it leads nowhere, or into another. */
function destinationOf({ href, target, baseURI }: Link): string {
  const staysHere = !target || target === '_self';
  return href && staysHere && URL.canParse(href, baseURI) ? new URL(href, baseURI).href : '';
}

/**
 * The links and actions that lead through an application. It marks the link that fits the address best, with or without
 * a `g-router`. If the page marks one itself, with `current` on an item or `aria-current` on an `<a>`, that one counts.
 *
 * @tag g-nav
 * @slot - `g-nav-item`s and separators. An `<a>`, such as a framework's link, looks like an item.
 * @csspart nav - The list.
 * @example
 * <g-nav label="Main">
 *   <g-nav-item href="#/" icon="house">Overview</g-nav-item>
 *   <g-nav-item label="Sales" icon="list"><g-nav-item href="#/orders">Orders</g-nav-item></g-nav-item>
 * </g-nav>
 */
export class GNav extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Its name for assistive technology. */
  @property({ text: true }) label = '';

  readonly #current = signal<CurrentLink>();
  /** The `<a>` whose `aria-current` is ours and not the page's. */
  #marked?: Element;

  constructor() {
    super();
    const refresh = () => this.requestUpdate();
    new Provider(this, navContext, { current: () => this.#current.value, refresh });
    // Without the Navigation API, nothing else tells that another router has followed a link.
    this.addEventListener('click', () => setTimeout(refresh));
    whileConnected(this, () => {
      const observer = new MutationObserver(refresh);
      observer.observe(this, { childList: true, subtree: true, attributeFilter: ['href', 'aria-current'] });
      return () => observer.disconnect();
    });
  }

  protected override willUpdate(): void {
    const links = [...this.querySelectorAll<Link>('g-nav-item, a[href]')];
    const chosen = links.find((link) => this.#isMarkedByPage(link));
    const current = chosen ? { link: chosen, isExact: true } : currentLink(links, destinationOf, addressOf(this));
    const before = this.#current.peek();
    if (current?.link !== before?.link || current?.isExact !== before?.isExact) this.#current.value = current;
    this.#markAnchor(!chosen && current?.link.localName === 'a' ? current : undefined);
  }

  #isMarkedByPage(link: Link): boolean {
    if ('current' in link) return link.current;
    return link !== this.#marked && !!link.ariaCurrent && link.ariaCurrent !== 'false';
  }

  #markAnchor(current: CurrentLink | undefined): void {
    if (this.#marked !== current?.link) this.#marked?.removeAttribute('aria-current');
    this.#marked = current?.link;
    const value = current?.isExact ? 'page' : 'true';
    if (this.#marked && this.#marked.ariaCurrent !== value) this.#marked.ariaCurrent = value;
  }

  protected override render(): TemplateResult {
    const name = this.givenName(this.label) ?? this.label;
    return html`<nav part="nav" aria-label=${name || nothing}>
      <slot></slot>
    </nav>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-nav': GNav;
  }
}
