import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { memoize } from '../../core/memoize.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { untracked } from '../../core/signals.js';
import { ActionController } from '../base/actions/action-controller.js';
import { focusReturn } from '../base/dom/focus-return.js';
import { gives } from '../base/element/expressions/gives.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './progress.styles.js';

const messages = defineMessages('progress', { name: 'Progress', cancel: 'Cancel', cancelNamed: 'Cancel {label}' });

const percent = memoize((locale) => new Intl.NumberFormat(locale, { style: 'percent' }));

function checkValue(value: number): void {
  if (Number.isNaN(Number(value))) throw new UsageError('"value" must be a number.');
}

function checkMax(max: number): void {
  if (!(max >= 0)) throw new UsageError('"max" must be a number, 0 or more.');
}

/**
 * A progress bar. With `action` it shows while that action runs, follows its progress and offers Cancel.
 *
 * @tag g-progress
 * @csspart label - The label.
 * @csspart value - The percentage beside the label.
 * @csspart track - The whole length of the bar.
 * @csspart bar - The part that is done.
 * @csspart cancel - The Cancel button.
 * @cssstate indeterminate - How much is done is not known.
 */
export class GProgress extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Shown above the bar; defaults to the action's. For a bare bar, use `aria-label`. */
  @property({ text: true }) label = '';

  /** How much is done, from 0 to `max`. Without it the bar shows only that work goes on. */
  @property({ type: Number, check: checkValue }) value: number | null = null;

  /** An expression that gives `value`. */
  @property({ attribute: 'value-from', onChange: gives('value', { as: Number }) }) valueFrom = '';

  /** The value at which all is done. */
  @property({ type: Number, check: checkMax }) max = 1;

  /** An expression that gives `max`. */
  @property({ attribute: 'max-from', onChange: gives('max', { as: Number }) }) maxFrom = '';

  /** The name of the action to follow. */
  @property() action = '';

  /** Leaves out Cancel, for work that cannot be stopped. */
  @property({ type: Boolean, attribute: 'no-cancel' }) noCancel = false;

  readonly #binding = new ActionController(this);
  readonly #returnFocus = focusReturn(this);

  /** @internal */
  protected override get concealed(): boolean {
    return super.concealed || (!!this.action && !this.#binding.action?.running);
  }

  get #fraction(): number | null {
    if (this.value == null) return this.#binding.action?.progress ?? null;
    return Math.max(0, Math.min(this.value / (this.max ?? 1) || 0, 1));
  }

  protected override update(changes: PropertyValues): void {
    if (this.concealed) untracked(this.#returnFocus);
    this.setState('indeterminate', this.#fraction === null);
    super.update(changes);
    this.renderRoot.querySelector<HTMLElement>('.track')!.style.setProperty('--_done', `${this.#fraction ?? 0}`);
  }

  protected override render(): TemplateResult {
    const locale = localeOf(this);
    const { action } = this.#binding;
    const fraction = this.#fraction;
    const given = this.givenName(this.label);
    const label = this.label || (given ? '' : action?.label);
    const name = given || label || translate(messages.name(), locale);
    // Rounded down, so that 100% means done. The small addend keeps 0.29 from reading 28%.
    const text = fraction === null ? '' : percent(locale).format(Math.floor(fraction * 100 + 1e-9) / 100);
    return html`<div class="meter">
        <div class="caption" aria-hidden="true" ?hidden=${!label}>
          <span class="label" part="label">${label}</span><span class="value" part="value">${text}</span>
        </div>
        <div class="track" part="track">
          <div class="bar" part="bar"></div>
          <progress aria-label=${name} value=${fraction ?? nothing}></progress>
        </div>
      </div>
      ${
        action && !this.noCancel
          ? html`<g-button
              part="cancel"
              type="button"
              size="small"
              label=${translate(messages.cancel(), locale)}
              aria-label=${translate(messages.cancelNamed({ label: name }), locale)}
              @click=${() => action.cancel()}
            ></g-button>`
          : nothing
      }`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-progress': GProgress;
  }
}
