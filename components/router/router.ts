import { css, html, nothing, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { fallbackPage, matchPage, pagesAbove, type Match, type Pattern } from '../../core/routing/patterns.js';
import { hrefOf, routeOf } from '../../core/routing/routes.js';
import { batch, Revision, signal, untracked } from '../../core/signals.js';
import { windowOf } from '../../core/windows.js';
import * as t from '../../theme/tokens.js';
import { assignSlots, MANUAL_SLOTS, slottablesOf } from '../base/dom/manual-slots.js';
import { Consumer } from '../base/element/context.js';
import { property } from '../base/element/property.js';
import { Provider } from '../base/element/provider.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { all, listen, watch, whileConnected } from '../base/element/watch.js';
import { offerRouting, type Crumb } from '../base/navigation/address.js';
import { frameContext } from '../base/navigation/frame.js';
import { Journey } from './journey.js';
import type { GPage } from './page.js';
import { routerContext } from './router-context.js';

const messages = defineMessages('router', {
  notFound: 'Page not found',
  explanation: 'There is nothing at this address.',
  home: 'Go to the start page',
});

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  p {
    color: ${t.textMuted};
  }
  a {
    align-self: start;
    color: ${t.accentText};
    text-underline-offset: 0.15em;
  }
`;

function checkBase(base: string): void {
  if (base && !/^\/(?![/\\])[^?#]*$/.test(base)) throw new UsageError('"base" must be a path, such as "/shop/".');
}

/**
 * Shows the one of its `<g-page>`s that the address leads to. The routes are in the hash, as in `#/orders/7`, unless it has
 * a `base`. A change of page sets the document's title and moves the focus, and asks first if a form has edits.
 *
 * @tag g-router
 * @slot - The pages.
 * @example
 * <g-router>
 *   <g-page path="/" label="Overview"><a href="#/orders/7">The latest order</a></g-page>
 *   <g-page id="order" path="/orders/:id" label="Order"><g-text bind="order.params.id"></g-text></g-page>
 * </g-router>
 */
export class GRouter extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** Makes the routes real paths below this one, such as `/shop/`. The server has to answer each with this document. */
  @property({ check: checkBase }) base = '';

  readonly #pages = new Map<GPage, Pattern>();
  readonly #pageChanges = new Revision();
  readonly #shown = signal<GPage>();
  readonly #frame = new Consumer(this, frameContext);
  readonly #journey: Journey = new Journey(this, {
    base: () => this.#basePath,
    page: () => this.#shown.peek(),
    show: () => this.#show(),
    focus: (isReturn) => this.#shown.peek()?.takeFocus(isReturn),
  });

  constructor() {
    super();
    new Provider(this, routerContext, { add: (page, pattern) => this.#add(page, pattern) });
    assignSlots(this, [], () => [this.#content]);
    whileConnected(this, () => {
      const journey = this.#journey;
      return all(
        journey.start(),
        offerRouting(windowOf(this), {
          address: () => journey.address,
          base: () => this.#basePath,
          follow: (url) => journey.follow(url),
          amend: (url, isNewEntry) => journey.amend(url, isNewEntry),
          trail: () => this.#trail(),
        }),
        listen(this.ownerDocument, 'readystatechange', () => this.requestUpdate()),
      );
    });
    watch(this, () => this.#setTitle());
  }

  /** As an address spells it. */
  get #basePath(): string | undefined {
    return this.base ? new URL(this.base, 'https://host').pathname : undefined;
  }

  get #segments(): readonly string[] | undefined {
    return routeOf(this.#journey.address, this.#basePath).segments;
  }

  /** Ours, for a router that has no page with the path `*`. */
  get #ownFallback(): GPage {
    return this.renderRoot.querySelector('g-page')!;
  }

  /** Hidden pages are left out of the slot, or the browser would go through them with each change of style. */
  get #content(): (Element | Text)[] {
    const shown = this.#shown.peek();
    return slottablesOf(this).filter((node) => node === shown || node.nodeName !== 'G-PAGE');
  }

  #add(page: GPage, pattern: Pattern): () => void {
    if (page.parentNode === this.renderRoot) return () => {};
    this.#pages.set(page, pattern);
    this.#pageChanges.bump();
    return () => {
      this.#pages.delete(page);
      this.#pageChanges.bump();
    };
  }

  #match(): Match<GPage> {
    const segments = this.#segments;
    const match = segments && matchPage(this.#pages, segments);
    return match ?? { page: fallbackPage(this.#pages) ?? this.#ownFallback, params: {} };
  }

  #show(): void {
    // While the document is being parsed, the page that fits best may be yet to come.
    if (!this.hasUpdated || !this.isConnected || this.ownerDocument.readyState === 'loading') return;
    const { page, params } = this.#match();
    const hasChanged = page !== this.#shown.value;
    batch(() => {
      if (hasChanged) this.#shown.value?.leave();
      page.enter(params);
      this.#shown.value = page;
    });
    if (hasChanged) this.renderRoot.querySelector('slot')!.assign(...this.#content);
  }

  #setTitle(): (() => void) | undefined {
    const title = [this.#shown.value?.heading, this.#frame.value?.label()].filter(Boolean).join(' – ');
    if (!title) return undefined;
    const page = this.ownerDocument;
    const before = page.title;
    page.title = title;
    return () => {
      page.title = before;
    };
  }

  #trail(): Crumb[] {
    this.#pageChanges.track();
    const shown = this.#shown.value;
    if (!shown) return [];
    const above = pagesAbove(this.#pages, this.#segments ?? ['']).map(({ page, params, segments }) => ({
      label: page.headingFor(params),
      href: hrefOf(segments, this.#basePath),
    }));
    return [...above, { label: shown.heading }].filter(({ label }) => label);
  }

  protected override updated(): void {
    untracked(() => this.#show());
  }

  protected override render(): TemplateResult {
    this.#pageChanges.track();
    const say = (name: keyof typeof messages) => translate(messages[name](), localeOf(this));
    const home = html`<a href=${hrefOf([], this.#basePath)}>${say('home')}</a>`;
    return html`<slot></slot>
      <g-page path="*" label=${say('notFound')}>
        <p>${say('explanation')}</p>
        ${matchPage(this.#pages, []) ? home : nothing}
      </g-page>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-router': GRouter;
  }
}
