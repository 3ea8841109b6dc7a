import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import * as t from '../../theme/tokens.js';
import { contentStyles } from '../base/element/content.styles.js';
import { property } from '../base/element/property.js';
import { watchSubmission } from '../base/field/form/native-submission.js';
import { noteSwitchedOff } from '../base/field/switched-off.js';
import type { Tip } from '../base/overlay/tooltips.js';
import { CloseController, dropCloseRequest } from '../base/overlay/close-controller.js';
import { ClosableElement } from '../base/overlay/closable-element.js';
import { whileConnected } from '../base/element/watch.js';
import { unrolledStyles } from '../../theme/shared.styles.js';

const FIELD_OR_TAB = '[name]:not(g-icon, g-action, slot, details), [required], g-tab';

const styles = css`
  :host {
    display: flex;
    flex: auto;
    min-height: 0;
  }
  div {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: ${t.gap(4)};
    min-width: 0;
    padding: ${t.gap(4)};
    overflow: auto;
    outline-offset: -2px;
  }
  .flush {
    gap: 0;
    padding: 0;
  }
  ${contentStyles}
  ${unrolledStyles}
`;

/**
 * One page of the `<g-tabs>` around it. A `<template>` child is lazy content: it is copied in when the tab first shows,
 * or, if it has fields, when the form around it is checked.
 *
 * @tag g-tab
 * @slot - The content.
 * @csspart body - The box round the content, which scrolls.
 * @fires g-request-close - It is asked to close. Cancelable; `detail` has `cause` and `waitUntil`.
 * @fires g-close - It has closed. It stays in the page, hidden, until the application removes it.
 */
export class GTab extends ClosableElement {
  static override styles = [ClosableElement.styles, styles];

  /** What its tab says. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** What the `value` of the tabs is while it shows. Defaults to its `id`, or else its position. */
  @property() value = '';

  /** Its tab cannot be chosen. */
  @property({ type: Boolean }) disabled = false;

  /** Its tab has a Close button, and closes on Delete or a middle click. */
  @property({ type: Boolean }) closable = false;

  /** Whether it has closed. Set it to `false` to bring it back. */
  @property({ attribute: false, onChange: dropCloseRequest }) closed = false;

  /** Leaves no room round the content, and takes the frame off a table or tree in it. */
  @property({ type: Boolean }) flush = false;

  /** @internal While an enabler holds it: the reason, which may be empty. */
  @property({ attribute: false }) held?: string;

  /** @internal */
  readonly closing = new CloseController(this);

  #filled = false;

  constructor() {
    super();
    whileConnected(this, () => {
      // All the fields of a native form may be lazy, and then none has asked to hear of a submit.
      const form = this.closest('form');
      if (form) watchSubmission(form);
      const observer = new MutationObserver((records) => this.#undoMorph(records));
      observer.observe(this, { childList: true });
      return () => observer.disconnect();
    });
  }

  /** @internal */
  get unavailable(): boolean {
    return this.disabled || this.held !== undefined || !this.holds(this.enabledWhen);
  }

  /** @internal */
  override get concealed(): boolean {
    return !!this.hidden || super.concealed;
  }

  /** @internal The tooltip is for its tab, not for its content. */
  protected override get tip(): Tip {
    return {};
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  /** Brings it back if it has closed, and makes it the tab that shows. */
  show(): void {
    this.closed = false;
    this.#tabs?.choose(this);
  }

  /** Closes it without asking. If it was showing, its neighbour shows. */
  close(): void {
    if (this.closed) return;
    this.#tabs?.withdraw(this);
    this.closed = true;
    this.emit('g-close', { returnValue: '' });
  }

  /** Closes it unless a listener for `g-request-close` objects, and says whether it has. */
  requestClose(): Promise<boolean> {
    return this.closing.request('request');
  }

  /** @internal Copies the lazy content in, once. */
  fill(): void {
    const template = this.#lazyContent;
    template?.after(document.importNode(template.content, true));
    this.#filled ||= !!template;
  }

  /** @internal For a form that is about to be checked: copies lazy content in if it has fields, and says whether it has. */
  makeFields(): boolean {
    if (!this.#lazyContent?.content.querySelector(FIELD_OR_TAB)) return false;
    this.fill();
    // The form cannot wait for their first update, in which a field array makes its rows.
    for (const element of this.querySelectorAll('*')) (element as { performUpdate?(): void }).performUpdate?.();
    return true;
  }

  get #lazyContent(): HTMLTemplateElement | null {
    return this.#filled ? null : this.querySelector(':scope > template');
  }

  get #tabs(): HTMLElementTagNameMap['g-tabs'] | undefined {
    const parent = this.parentElement;
    return parent?.matches('g-tabs:defined') ? (parent as HTMLElementTagNameMap['g-tabs']) : undefined;
  }

  /** A morph to the server's HTML leaves only the template. What it took away comes back, with its state. */
  #undoMorph(records: MutationRecord[]): void {
    const template = this.#filled && this.querySelector(':scope > template:only-child');
    if (!template || this.textContent.trim()) return;
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
    template.after(...removed.filter((node) => !node.parentNode));
  }

  protected override update(changes: PropertyValues): void {
    this.setState('disabled', this.unavailable);
    noteSwitchedOff(this, this.unavailable || this.concealed);
    // Observed, so that a label which is a key follows the language.
    void this.label;
    super.update(changes);
  }

  protected override render(): TemplateResult {
    return html`<div class=${this.flush ? 'flush' : ''} part="body"><slot></slot></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-tab': GTab;
  }
}
