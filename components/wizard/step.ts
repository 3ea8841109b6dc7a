import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { signal } from '../../core/signals.js';
import * as t from '../../theme/tokens.js';
import { flatAncestors } from '../base/dom/dom.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { noteSwitchedOff } from '../base/field/switched-off.js';

/**
 * One step of the `<g-wizard>` around it. While `visible-when` or `hidden` hides it, it is skipped, and its fields are
 * not validated.
 *
 * @tag g-step
 * @attr {boolean} hidden - Skips it.
 * @slot - The fields and other content, in a column.
 * @cssstate current - It is the step that shows.
 */
export class GStep extends VisibleElement {
  static override styles = [
    VisibleElement.styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: ${t.gap(4)};
      }
      :host(:not(:state(current))) {
        display: none !important;
      }
      .content {
        display: contents;
      }
      ::slotted(g-button),
      ::slotted(button) {
        align-self: start;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** Its heading, and its name in the list of steps. */
  @property({ text: true }) label = '';

  readonly #skipped = signal(false);

  /** @internal Observable. */
  get skipped(): boolean {
    return this.#skipped.value;
  }

  /** @internal Takes effect at once, so that a field inside can be focused. */
  setCurrent(current: boolean): void {
    this.setState('current', current);
  }

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || !!this.hidden;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const isAstray = () => ![...flatAncestors(this)].some(({ localName }) => localName === 'g-wizard');
    if (isAstray()) reportIfLasting(this, () => isAstray() && new UsageError('It has to be inside a <g-wizard>.'));
  }

  protected override update(changes: PropertyValues): void {
    this.#skipped.value = this.concealed;
    super.update(changes);
    noteSwitchedOff(this, this.concealed || !this.holds(this.enabledWhen));
  }

  protected override render(): TemplateResult {
    return html`<div class="content"><slot></slot></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-step': GStep;
  }
}
