import type { CSSResultGroup, PropertyValues } from 'lit';
import { isOwnControl } from '../../../actions/own-control.js';
import { lazy } from '../../../core/lazy.js';
import { baseStyles, resetStyles, switchStyles } from '../../../theme/base.styles.js';
import { watchGestures } from '../dom/gestures.js';
import { adoptSheets } from '../dom/sheets.js';
import { BaseElement } from './base-element.js';
import { rootsOf } from '../dom/dom.js';
import { expressions } from './expressions/gives.js';
import { property } from './property.js';
import { exposeTip, offerTip, type Tip } from '../overlay/tooltips.js';

export { expressions };

/** It loads on first use, so that a plain button does not carry it. */
export const outerText = lazy('text of ARIA references', () => import('../dom/outer-text.js'));

/** These reach the node inside that has the role, so a change has to render. */
const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-description'];

let themed = new WeakSet<Node>();

/** An element that shows something: it has the theme, a tooltip, `enabled-when` and `visible-when`. */
export class VisibleElement extends BaseElement {
  static override styles: CSSResultGroup = baseStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  /** Text shown on hover and focus. */
  @property({ text: true }) tooltip = '';

  /** An expression; the element is hidden while it is false. */
  @property({ attribute: 'visible-when' }) visibleWhen = '';

  /** An expression; the element is disabled while it is false. */
  @property({ attribute: 'enabled-when' }) enabledWhen = '';

  #hasHadConditions = false;

  /** @internal Whether the element has hidden itself. It then has `:state(hidden)`. */
  protected get concealed(): boolean {
    return !this.holds(this.visibleWhen);
  }

  /** @internal What the element itself has to say in its tooltip. */
  protected get tip(): Tip {
    return { text: this.tooltip };
  }

  /** @internal Whether it renders its tooltip as the description of a control. */
  protected get describesItself(): boolean {
    return false;
  }

  /** @internal Whether a condition is true; an empty one is, and a wrong one is not. Observable. */
  protected holds(condition: string): boolean {
    return !condition || !!expressions.value?.evaluate(this, condition);
  }

  /** @internal The name from `aria-labelledby` or `aria-label`. `ownName` is what the control shows. Observable. */
  givenName(ownName: string): string | undefined {
    return this.#referencedText('aria-labelledby', ownName) || (this.ariaLabel ?? undefined);
  }

  /** @internal The description from `aria-describedby` or `aria-description`, and then `own`. Observable. */
  fullDescription(...own: (string | false | undefined)[]): string | undefined {
    const given = this.#referencedText('aria-describedby', '') || this.getAttribute('aria-description');
    return [given, ...own].filter(Boolean).join('\n') || undefined;
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    // The shadow roots that have moved with it have lost their sheets.
    themed = new WeakSet();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (themed.has(this.getRootNode())) return;
    watchGestures(this.ownerDocument.defaultView);
    for (const root of rootsOf(this)) {
      if (!themed.has(root)) adoptSheets(root, switchStyles, resetStyles);
      themed.add(root);
    }
  }

  protected override update(changes: PropertyValues): void {
    this.setState('hidden', this.concealed);
    offerTip(this, this.tip);
    super.update(changes);
    if (!this.describesItself) exposeTip(this);
    if (this.enabledWhen || this.visibleWhen) this.#hasHadConditions = true;
    // A control shows in its own way that it is disabled.
    if (!this.#hasHadConditions || isOwnControl(this)) return;
    const disabled = !this.holds(this.enabledWhen);
    this.setState('disabled', disabled);
    expressions.value?.applyConditions(this, disabled, this.concealed);
  }

  #referencedText(attribute: string, ownName: string): string | undefined {
    const references = this.getAttribute(attribute);
    return references ? outerText.value?.textOfReferences(this, references, this.ariaLabel ?? ownName) : undefined;
  }
}
