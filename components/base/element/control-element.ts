import type { PropertyValues } from 'lit';
import { lazy } from '../../../core/lazy.js';
import { signal } from '../../../core/signals.js';
import { property } from './property.js';
import { VisibleElement } from './visible-element.js';

/** It loads on first use, so that a plain button does not carry it. */
export const outerText = lazy('text of ARIA references', () => import('../dom/outer-text.js'));

/** These reach the native control inside, so a change has to render. */
const NAMING = ['aria-labelledby', 'aria-describedby', 'aria-description'];

/** A form-associated element: a button or a field. `name`, `disabled` and `form` behave as on a native control. */
export class ControlElement extends VisibleElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  /** @internal While an enabler holds the control: the reason, which may be empty. */
  @property({ attribute: false }) held?: string;

  readonly #nativelyDisabled = signal(false);

  /** The name under which a form submits the value. */
  @property({ useDefault: false, noAccessor: true })
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string | null | undefined) {
    this.#write('name', name);
  }

  /** Disables the control, as on a native one. */
  @property({ type: Boolean, useDefault: false, noAccessor: true })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** The native form that the control belongs to. Set it to the id of one, as the attribute is. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }
  set form(id: HTMLFormElement | string | null | undefined) {
    this.#write('form', id && typeof id === 'object' ? id.getAttribute('id') : id);
  }

  /** The native labels of the control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** @internal Disabled by its own attribute or by a `<fieldset>`. Observable. */
  protected get nativelyDisabled(): boolean {
    return this.#nativelyDisabled.value;
  }

  /** @internal Disabled for any reason. The element then has `:state(disabled)`. */
  protected get unavailable(): boolean {
    return this.nativelyDisabled || this.held !== undefined || this.misconfigured || !this.holds(this.enabledWhen);
  }

  /** @internal The name from `aria-labelledby` or `aria-label`. `ownName` is what the control shows. Observable. */
  protected givenName(ownName: string): string | undefined {
    return this.#referencedText('aria-labelledby', ownName) || (this.ariaLabel ?? undefined);
  }

  /** @internal The description from `aria-describedby` or `aria-description`, and then `own`. Observable. */
  protected fullDescription(...own: (string | false | undefined)[]): string | undefined {
    const given = this.#referencedText('aria-describedby', '') || this.getAttribute('aria-description');
    return [given, ...own].filter(Boolean).join('\n') || undefined;
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#nativelyDisabled.value = disabled;
  }

  protected override update(changes: PropertyValues): void {
    this.setState('disabled', this.unavailable);
    if (!this.hasUpdated && this.autofocus) requestAnimationFrame(() => this.#takeFirstFocus());
    super.update(changes);
  }

  /** The browser passes over an `autofocus` that has not rendered yet. As there, a focus or a link's target wins. */
  #takeFirstFocus(): void {
    const page = this.ownerDocument;
    if (page.activeElement === page.body && !page.querySelector(':target')) this.focus();
  }

  #referencedText(attribute: string, ownName: string): string | undefined {
    const references = this.getAttribute(attribute);
    return references ? outerText.value?.textOfReferences(this, references, this.ariaLabel ?? ownName) : undefined;
  }

  #write(attribute: string, value: string | null | undefined): void {
    if (value == null) this.removeAttribute(attribute);
    else if (value !== this.getAttribute(attribute)) this.setAttribute(attribute, value);
  }
}
