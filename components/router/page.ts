import { html, nothing, type TemplateResult } from 'lit';
import { forgetPress, offerScope } from '../../actions/shortcuts/reach.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { parsePattern, type Params } from '../../core/routing/patterns.js';
import { holdReads } from '../../core/routing/read-holds.js';
import { signal, untracked } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { ScopeController } from '../base/actions/scope-controller.js';
import { assignSlots, MANUAL_SLOTS, slottablesOf } from '../base/dom/manual-slots.js';
import { Consumer } from '../base/element/context.js';
import { expressions } from '../base/element/expressions/gives.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { watch } from '../base/element/watch.js';
import { showingOf } from '../base/navigation/hidden-pages.js';
import { closeOverlaysIn } from './overlays.js';
import { styles } from './page.styles.js';
import { routerContext } from './router-context.js';

const messages = defineMessages('page', { loading: 'Loading…' });

/** In the order of their slots. */
const REGIONS = ['breadcrumbs', 'actions', 'content'] as const;
type Region = (typeof REGIONS)[number];

function regionOf(node: Element | Text): Region {
  if (!isA(node, Element)) return 'content';
  if (node.slot === 'actions') return 'actions';
  return node.localName === 'g-breadcrumbs' ? 'breadcrumbs' : 'content';
}

const isSame = (a: Params, b: Params) => JSON.stringify(a) === JSON.stringify(b);

/** What a `<g-page>` publishes to expressions. Each member is observable. */
export interface PageState {
  /** What the address has for each `:name` of the path, as text. A hidden page keeps those of its last showing. */
  readonly params: Readonly<Record<string, string>>;
  readonly active: boolean;
}

/**
 * One page of the `<g-router>` round it, and an action scope. While it is hidden it makes no request, offers no shortcut
 * and has no dialog open. What it has loaded is loaded again when it returns.
 *
 * Its state, for expressions: `params`, `active`.
 *
 * @tag g-page
 * @slot - The content, in a column. A table in it takes the height that is left. A `g-breadcrumbs` goes above the heading.
 * @slot actions - Buttons beside the heading.
 * @csspart header - The box round the breadcrumbs, the heading and the actions.
 * @csspart label - The heading.
 * @cssstate active - It shows.
 * @example
 * <g-page id="page" path="/orders/:id" label="Order" label-from="'Order ' + order.value.number">
 *   <g-breadcrumbs></g-breadcrumbs>
 *   <g-data id="order" src="/api/orders/{page.params.id}/"></g-data>
 * </g-page>
 */
export class GPage extends VisibleElement {
  static override styles = [VisibleElement.styles, visuallyHiddenStyles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** The route that leads here, in which `:name` stands for any one part. `*` is for what is not found. */
  @property({ check: parsePattern }) path = '/';

  /** Its heading, and the document's title. */
  @property({ text: true }) label = '';

  /** An expression that gives the heading. While what it reads has not loaded, `label` stands in. */
  @property({ attribute: 'label-from' }) labelFrom = '';

  /** What expressions can read. */
  readonly state: PageState = publishState({
    params: () => this.#params.value,
    active: () => this.#isActive,
  });

  readonly #router = new Consumer(this, routerContext);
  readonly #scope = new ScopeController(this);
  readonly #showing = showingOf(this);
  readonly #params = signal<Params>({});
  /** The path, while the page can be gone to. */
  readonly #openPath = signal<string>();
  readonly #label = signal('');
  readonly #heading = signal('');
  /** What had the focus when the page was left. */
  #lastFocused?: WeakRef<Element>;

  constructor() {
    super();
    assignSlots(this, ['slot'], () => REGIONS.map((region) => this.#nodesIn(region)));
    watch(this, () => {
      const path = this.#openPath.value;
      return path ? this.#router.value?.add(this, parsePattern(path)) : undefined;
    });
    watch(this, () => (this.#isActive ? offerScope(this.ownerDocument, this.#scope.repository) : undefined));
  }

  /** @internal Observable. */
  get heading(): string {
    return this.#heading.value;
  }

  /** @internal What `label-from` gives is about the last showing, which may have been of another record. Observable. */
  headingFor(params: Params): string {
    return isSame(params, this.#params.value) ? this.heading : this.#label.value;
  }

  /** @internal Shows it, or shows it for other parameters. */
  enter(params: Params): void {
    const hasSameParams = isSame(params, this.#params.value);
    if (this.#isActive && hasSameParams) return;
    if (this.#isActive) closeOverlaysIn(this);
    holdReads();
    if (!hasSameParams) this.#params.value = params;
    this.#showing.value = true;
    this.setState('active', true);
  }

  /** @internal */
  leave(): void {
    closeOverlaysIn(this);
    const { activeElement } = this.getRootNode() as Partial<DocumentOrShadowRoot>;
    const hasFocusInside = activeElement && activeElement !== this && this.contains(activeElement);
    this.#lastFocused = hasFocusInside ? new WeakRef(activeElement) : undefined;
    forgetPress();
    this.#showing.value = false;
    this.setState('active', false);
  }

  /** @internal Focuses the heading or, for a user who comes back, what they have left. */
  takeFocus(isReturn: boolean): void {
    untracked(() => this.performUpdate());
    const last = isReturn ? (this.#lastFocused?.deref() as HTMLElement | undefined) : undefined;
    last?.focus({ preventScroll: true });
    if (last?.matches(':focus-within')) return;
    this.renderRoot.querySelector<HTMLElement>('h1, .start')!.focus({ preventScroll: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that the router's first update finds every page.
    this.performUpdate();
    const isAstray = () => !this.#router.value;
    if (untracked(isAstray))
      reportIfLasting(this, () => isAstray() && new UsageError('A page must be in a <g-router>.'));
  }

  get #isActive(): boolean {
    return this.#showing.value;
  }

  get #givenLabel(): string {
    const value = this.labelFrom && expressions.value?.evaluateWhenLoaded(this, this.labelFrom);
    return typeof value === 'string' || Number.isFinite(value) ? `${value}` : '';
  }

  protected override willUpdate(): void {
    this.#openPath.value = this.concealed || this.misconfigured ? undefined : this.path;
    this.#label.value = this.label;
    this.#heading.value = this.#givenLabel || this.label;
  }

  #nodesIn(region: Region): (Element | Text)[] {
    return slottablesOf(this).filter((node) => regionOf(node) === region);
  }

  protected override render(): TemplateResult {
    const hasHeading = !!(this.label || this.labelFrom);
    const hasHeader = hasHeading || this.#nodesIn('actions').length || this.#nodesIn('breadcrumbs').length;
    return html`${hasHeading ? nothing : html`<span class="start visually-hidden" tabindex="-1"></span>`}
      <div part="header" ?hidden=${!hasHeader}>
        <slot name="breadcrumbs"></slot>
        <div class="row">
          ${hasHeading ? html`<h1 part="label" tabindex="-1">${this.#heading.peek() || this.#renderLack()}</h1>` : nothing}
          <slot name="actions"></slot>
        </div>
      </div>
      <slot></slot>`;
  }

  #renderLack(): TemplateResult | string {
    if (expressions.value?.readsWhatLoads(this, this.labelFrom) === false) return '–';
    const text = translate(messages.loading(), localeOf(this));
    return html`<span class="skeleton"></span><span class="visually-hidden">${text}</span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-page': GPage;
  }
}
