import { LitElement } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { effect, untracked } from '../../../core/signals.js';
import { enterDocument, isA } from '../../../core/windows.js';
import { setSheets } from '../dom/sheets.js';
import { reportMisspeltAttributes, reportMistake } from './mistakes.js';
import { setFromAttribute } from './property.js';

/** The root of all our elements. It updates whenever a signal that it read in its last update changes. */
export class BaseElement extends LitElement {
  /** Attached at once, because the browser refuses that in a document where the element is not defined. */
  readonly #internals = super.attachInternals();
  /** The browser makes it when it is first asked for, and most elements never have a state. */
  #states?: CustomStateSet;

  #stopTracking?: () => void;
  /** The attributes that have ever been refused, and whether each still counts as wrong. */
  #refused?: Map<string, boolean>;

  /** @internal */
  protected get internals(): ElementInternals {
    return this.#internals;
  }

  /** @internal A subclass that asks gets the same internals. */
  override attachInternals(): ElementInternals {
    return this.#internals;
  }

  /** @internal Whether an attribute has a value that was refused. Such an element does not act. */
  protected get misconfigured(): boolean {
    return !!this.#refused && [...this.#refused.values()].includes(true);
  }

  /** @internal Whether a refused attribute counts as absent, as in HTML, so that the element goes on working. */
  protected get ignoresWrongAttributes(): boolean {
    return false;
  }

  /** @internal Turns a custom state on or off. */
  protected setState(name: string, on: unknown): void {
    if (!on) {
      this.#states?.delete(name);
      return;
    }
    this.#states ??= this.#internals.states;
    this.#states.add(name);
  }

  /** @internal Fires one of our `g-…` events. Returns false if a listener cancelled it. */
  protected emit<Name extends keyof GlobalEventHandlersEventMap>(
    name: Name,
    detail: GlobalEventHandlersEventMap[Name] extends CustomEvent<infer Detail> ? Detail : never,
    { cancelable = false } = {},
  ): boolean {
    return untracked(() =>
      this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable })),
    );
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    try {
      // Once a setter has thrown, Lit passes over the changes of that attribute.
      if (this.#refused?.has(name)) {
        setFromAttribute(this, name, value);
        this.#refused.set(name, false);
      } else super.attributeChangedCallback(name, old, value);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.#refused = new Map(this.#refused).set(name, !this.ignoresWrongAttributes);
      if (this.ignoresWrongAttributes) setFromAttribute(this, name, null);
      reportMistake(this, error);
    }
    this.requestUpdate();
  }

  /** @internal Lit's own would give the root the sheets of the page, which another document refuses. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof BaseElement;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    setSheets(root, elementStyles);
    this.renderOptions.renderBefore ??= root.firstChild;
    return root;
  }

  /** @internal */
  adoptedCallback(): void {
    if (isA(this.renderRoot, ShadowRoot)) setSheets(this.renderRoot);
  }

  override connectedCallback(): void {
    enterDocument(this.ownerDocument);
    super.connectedCallback();
    if (this.hasUpdated) this.requestUpdate();
    else reportMisspeltAttributes(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopTracking?.();
  }

  /**
   * Lit does not know which signals an update reads. So each update runs inside a new effect, whose first run is the
   * update itself and whose later runs only request the next one. At most one such effect is alive at a time.
   */
  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    this.#stopTracking?.();
    let updated = false;
    this.#stopTracking = effect(() => {
      if (updated) return this.requestUpdate();
      updated = true;
      super.performUpdate();
    });
    // A subscription would keep a detached element alive.
    if (!this.isConnected) this.#stopTracking();
  }
}
