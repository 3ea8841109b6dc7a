import { html, type PropertyValues, type TemplateResult } from 'lit';
import { signal } from '../../core/signals.js';
import { windowOf } from '../../core/windows.js';
import { accessLetters, checkMnemonic, isInReach, renderMnemonic } from '../base/dom/mnemonic.js';
import { property } from '../base/element/property.js';
import { followTarget } from '../base/element/target.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { listen, watch, whileConnected } from '../base/element/watch.js';
import { styles } from './label.styles.js';

/**
 * Names another element, be it one of ours, a native control or a table. A click on it, or Alt with its mnemonic,
 * focuses that element, and toggles a checkbox. It gives the element an `aria-label`, unless that has its own.
 *
 * @tag g-label
 * @csspart label - The text.
 */
export class GLabel extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The id of the element that it names. */
  @property() for = '';

  /** Defaults to its own text. */
  @property({ text: true }) label = '';

  /** The letter that goes to the element, with Alt. */
  @property({ check: checkMnemonic }) mnemonic = '';

  readonly #target = signal<HTMLElement>();
  readonly #text = signal('');

  constructor() {
    super();
    followTarget(this, (target) => {
      this.#target.value = this.for ? (target as HTMLElement) : undefined;
      return () => (this.#target.value = undefined);
    });
    watch(this, () => {
      const [target, text] = [this.#target.value, this.#text.value];
      if (!target || !text || target.ariaLabel) return undefined;
      target.ariaLabel = text;
      return () => target.ariaLabel === text && (target.ariaLabel = null);
    });
    whileConnected(this, () => {
      const observer = new MutationObserver(() => this.requestUpdate());
      observer.observe(this, { subtree: true, childList: true, characterData: true });
      const stop = listen(windowOf(this), 'keydown', (event) => this.#onKey(event));
      return () => (observer.disconnect(), stop());
    });
  }

  #activate(): void {
    const target = this.#target.value;
    target?.focus();
    if ((target as HTMLInputElement | undefined)?.type === 'checkbox' || target?.matches('input[type=radio]'))
      target!.click();
  }

  #onKey(event: KeyboardEvent): void {
    const target = this.#target.value;
    const isOurs =
      this.mnemonic && accessLetters(event).some((letter) => letter.toLowerCase() === this.mnemonic.toLowerCase());
    if (!isOurs || !target || !isInReach(this) || !isInReach(target)) return;
    event.preventDefault();
    if (!event.repeat) this.#activate();
  }

  protected override update(changes: PropertyValues): void {
    this.#text.value = this.label || this.textContent.replace(/\s+/g, ' ').trim();
    super.update(changes);
  }

  protected override render(): TemplateResult {
    return html`<span part="label" @click=${this.#activate}>${renderMnemonic(this.#text.value, this.mnemonic)}</span>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-label': GLabel;
  }
}
