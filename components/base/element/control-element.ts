import type { PropertyValues } from 'lit';
import { signal } from '../../../core/signals.js';
import { onNextFrame } from '../../../core/windows.js';
import { property } from './property.js';
import { VisibleElement } from './visible-element.js';

/** A form-associated element: a button or a field. `name`, `disabled` and `form` behave as on a native control. */
export class ControlElement extends VisibleElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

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

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#nativelyDisabled.value = disabled;
  }

  protected override update(changes: PropertyValues): void {
    this.setState('disabled', this.unavailable);
    const takesFocus = !this.hasUpdated && this.autofocus;
    super.update(changes);
    if (!takesFocus) return;
    // A native dialog looks for the attribute on the control inside.
    this.renderRoot.querySelector('#control, button, input')?.toggleAttribute('autofocus', true);
    onNextFrame(this, () => this.#takeFirstFocus());
  }

  /** The browser passes over an `autofocus` that has not rendered yet. As there, a focus or a link's target wins. */
  #takeFirstFocus(): void {
    const page = this.ownerDocument;
    if (page.activeElement === page.body && !page.querySelector(':target')) this.focus();
  }

  #write(attribute: string, value: string | null | undefined): void {
    if (value == null) this.removeAttribute(attribute);
    else if (value !== this.getAttribute(attribute)) this.setAttribute(attribute, value);
  }
}
