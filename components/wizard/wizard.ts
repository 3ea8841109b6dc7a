import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { Steps } from '../../forms/steps/steps.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { check } from '../../theme/lucide.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { spendGesture } from '../base/dom/gestures.js';
import { ChildrenController } from '../base/element/children.js';
import { Consumer } from '../base/element/context.js';
import { renderGlyph } from '../base/element/icons.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { watch } from '../base/element/watch.js';
import { formContext } from '../base/field/form/form-context.js';
import { gFormAround } from '../base/field/form/form-owner.js';
import { disclose, makeLazyFields } from '../base/field/form/native-submission.js';
import { rosterContext } from '../base/field/form/roster.js';
import type { GForm } from '../form/form.js';
import type { GStep } from './step.js';
import { styles } from './wizard.styles.js';

const messages = defineMessages('wizard', {
  steps: 'Steps',
  position: 'Step {step} of {total}',
  done: 'Completed',
  failed: 'Has errors',
  back: 'Back',
  next: 'Next',
  submit: 'Submit',
});

/**
 * Shows the `<g-form>` around it one `<g-step>` at a time. Next, or Enter in a field, validates the step. Back loses
 * nothing, the last step submits, and an error opens its step. A reset or another record leads back to the first.
 *
 * @tag g-wizard
 * @slot - The steps.
 * @csspart steps - The list of steps.
 * @csspart step - One of its items.
 * @csspart marker - The circle with a step's number.
 * @csspart icon - The icon in the circle of a completed step.
 * @csspart label - The heading of the current step.
 * @csspart buttons - The row of buttons.
 * @csspart back - The Back button.
 * @csspart next - The Next button.
 * @csspart submit - The button of the last step.
 * @example
 * <g-form action="save">
 *   <g-wizard>
 *     <g-step label="Account"><g-text-field name="email" label="Email" required></g-text-field></g-step>
 *     <g-step label="Address"><g-text-field name="city" label="City"></g-text-field></g-step>
 *   </g-wizard>
 * </g-form>
 */
export class GWizard extends VisibleElement {
  static override styles = [VisibleElement.styles, visuallyHiddenStyles, styles];

  readonly #roster = new Consumer(this, rosterContext);
  readonly #formHost = new Consumer(this, formContext);
  readonly #children = new ChildrenController<GStep>(this, 'g-step');
  readonly #steps = new Steps<GStep>((step, field) => flatContains(step, this.#roster.value?.elementOf(field)));
  /** Whether the step has changed under the focus, which then has to find a new place. */
  #hasLostFocus = false;

  constructor() {
    super();
    watch(this, () => {
      const form = this.#form?.form;
      if (form) return untracked(() => this.#steps.follow(form));
      return reportIfLasting(this, () => !this.#form && new UsageError('It has to be inside a <g-form>.'));
    });
    watch(this, () => {
      const handlers = this.#roster.value?.enterHandlers;
      const handle = (event: Event) => this.#onEnter(event);
      handlers?.add(handle);
      return () => handlers?.delete(handle);
    });
    watch(this, () => {
      const step = this.#steps.current;
      step?.setCurrent(true);
      return () => {
        this.#hasLostFocus ||= flatContains(this, focusedElement(this));
        step?.setCurrent(false);
      };
    });
  }

  /** @internal */
  [disclose](descendant: Element): void {
    const step = this.#steps.shown.find((each) => flatContains(each, descendant));
    if (step && step !== this.#steps.current) this.#steps.open(step);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#hasLostFocus = false;
  }

  protected override willUpdate(): void {
    this.#steps.all = this.#children.all;
  }

  protected override render(): TemplateResult {
    const { shown, current, index } = this.#steps;
    const position = this.#say(messages.position({ step: index + 1, total: shown.length }));
    return html`<div class="frame" ?hidden=${!current}>
      <ol part="steps" aria-label=${this.#say(messages.steps())}>
        ${shown.map((step, place) => this.#renderItem(step, place))}
      </ol>
      <h2 part="label" tabindex="-1">${current?.label} <span class="position">${position}</span></h2>
      <slot></slot>
      <div part="buttons">
        ${
          index > 0
            ? html`<g-button
                part="back"
                type="button"
                label=${this.#say(messages.back())}
                @click=${this.#back}
              ></g-button>`
            : nothing
        }
        ${this.#steps.isLast ? this.#renderSubmit() : this.#renderNext()}
      </div>
    </div>`;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (this.#hasLostFocus && !flatContains(this.#steps.current ?? this, focusedElement(this))) this.#focusHeading();
    this.#hasLostFocus = false;
  }

  #renderItem(step: GStep, place: number): TemplateResult {
    const { index } = this.#steps;
    const isPast = place < index;
    const status = place !== index && this.#steps.hasError(step) ? 'failed' : isPast ? 'done' : undefined;
    const number = (place + 1).toLocaleString(localeOf(this));
    const mark = status ? { failed: '!', done: renderGlyph(check) }[status] : number;
    const content = html`<span part="marker" aria-hidden="true">${mark}</span>
      <span class="name">${step.label}</span>
      ${status ? html`<span class="visually-hidden">${this.#say(messages[status]())}</span>` : nothing}`;
    return html`<li part="step" class=${status ?? ''} aria-current=${place === index ? 'step' : nothing}>
      ${
        isPast
          ? html`<button class="item" @click=${() => this.#return(step)}>${content}</button>`
          : html`<span class="item">${content}</span>`
      }
    </li>`;
  }

  #renderNext(): TemplateResult {
    return html`<g-button
      part="next"
      type="button"
      variant="primary"
      label=${this.#say(messages.next())}
      ?busy=${this.#steps.checking}
      @click=${this.#next}
    ></g-button>`;
  }

  /** With an action it shows that action, and without one it is the form's submit button. */
  #renderSubmit(): TemplateResult | typeof nothing {
    if (this.#formHost.value?.textView?.()) return nothing;
    const action = this.#form?.action ?? '';
    const label = action ? '' : this.#say(messages.submit());
    return html`<g-button part="submit" variant="primary" action=${action} label=${label}></g-button>`;
  }

  /** Observable. */
  get #form(): GForm | undefined {
    return this.#roster.value && (gFormAround(this) as GForm | undefined);
  }

  #say(message: Message): string {
    return translate(message, localeOf(this));
  }

  /** A wizard that does not show leaves the key to the form. */
  #onEnter(event: Event): boolean {
    if (!this.#steps.current?.checkVisibility()) return false;
    if (this.#steps.isLast) void this.#form?.submit({ event, source: this });
    else void this.#next();
    return true;
  }

  #back(): void {
    this.#return(this.#steps.shown[this.#steps.index - 1]);
  }

  #return(step: GStep | undefined): void {
    spendGesture();
    this.#steps.open(step);
    this.#arrive();
  }

  async #next(): Promise<void> {
    const step = this.#steps.current!;
    spendGesture();
    makeLazyFields(step);
    const outcome = await this.#steps.next();
    if (outcome === 'moved') this.#arrive();
    else if (outcome === 'invalid') this.#roster.value?.focusFirstError(this.#steps.membersOf(step));
  }

  /** After the user's own move. Not every browser focuses a button that is clicked, so the focus may be anywhere. */
  #arrive(): void {
    this.#hasLostFocus = true;
    this.requestUpdate();
  }

  /** The heading names the step and its position, so a screen reader announces both. */
  #focusHeading(): void {
    const heading = this.renderRoot.querySelector('h2')!;
    heading.focus({ preventScroll: true });
    for (const part of [heading, heading.previousElementSibling!]) part.scrollIntoView({ block: 'nearest' });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-wizard': GWizard;
  }
}
