import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { componentEnabler } from '../../../actions/component-enabler.js';
import { effect, signal, untracked } from '../../../core/signals.js';
import { Consumer } from '../element/context.js';
import { ControlElement } from '../element/control-element.js';
import { formContext, type FormHost } from './form/form-context.js';
import { property } from '../element/property.js';
import { all, watch } from '../element/watch.js';
import { ControlsWithin } from './form/controls-within.js';
import { groupStyles } from './group.styles.js';

/** Fields under one label. While it is disabled or hidden, so is every control inside. */
export abstract class GroupElement extends ControlElement {
  static override styles = [ControlElement.styles, groupStyles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };

  /** Names the group. */
  @property({ text: true }) label = '';

  /** Help that shows below the label. */
  @property({ text: true }) hint = '';

  readonly #outer = new Consumer(this, formContext);
  readonly #path = signal('');
  readonly #off = signal(false);

  constructor() {
    super();
    watch(this, () => (this.#off.value ? this.#holdControls() : undefined));
  }

  /** @internal The form or group around it. Observable. */
  protected get outer(): FormHost | undefined {
    return this.#outer.value;
  }

  /** @internal `name`, observable. */
  protected get path(): string {
    return this.#path.value;
  }

  /** @internal Whether it is disabled or hidden. Observable. */
  protected get off(): boolean {
    return this.#off.value;
  }

  /** @internal Or the fields inside would be missing from a form that still submits. */
  protected override get ignoresWrongAttributes(): boolean {
    return true;
  }

  /** @internal What the fields inside take for their form. */
  protected hostWith(join: FormHost['join']): FormHost {
    return {
      // A search of the content misses fields in shadow roots, so each field is also held as it joins.
      join: (name, field, element, nesting) =>
        all(
          join(name, field, element, nesting),
          effect(() => (this.off ? untracked(() => componentEnabler(element).hold(this.held)) : undefined)),
        ),
      hasForm: () => !!this.outer?.hasForm(),
      textView: () => this.outer?.textView?.(),
      submitFrom: (element, event) => this.outer?.submitFrom(element, event) ?? false,
    };
  }

  /** @internal */
  protected renderGroup(content: unknown): TemplateResult {
    const description = this.fullDescription();
    return html`<fieldset
      part="group"
      aria-label=${this.givenName(this.label) ?? nothing}
      aria-describedby="hint messages description"
      ?disabled=${this.unavailable}
    >
      <legend part="label" ?hidden=${!this.label}>${this.label}</legend>
      <div id="hint" part="hint" ?hidden=${!this.hint}>${this.hint}</div>
      ${description ? html`<div id="description" hidden>${description}</div>` : nothing}${content}
    </fieldset>`;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'name') this.#path.value = value ?? '';
  }

  protected override update(changes: PropertyValues): void {
    this.#off.value = this.unavailable || this.concealed;
    super.update(changes);
  }

  /** Holds are counted, and give a control back as it was. */
  #holdControls(): () => void {
    const releases = new Map<HTMLElement, () => void>();
    const hold = (controls: HTMLElement[]) => {
      const present = new Set(controls);
      for (const [control, release] of releases) {
        if (present.has(control)) continue;
        releases.delete(control);
        release();
      }
      for (const control of controls)
        if (!releases.has(control)) releases.set(control, componentEnabler(control).hold(this.held));
    };
    const within = new ControlsWithin(this, hold);
    untracked(() => within.flush());
    return () => {
      within.stop();
      hold([]);
    };
  }
}
