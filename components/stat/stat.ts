import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { round } from '../../core/text/decimal.js';
import { formatNumber } from '../../core/text/number-text.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { arrowDown, arrowUp } from '../../theme/lucide.js';
import { expressions, gives } from '../base/element/expressions/gives.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { textOfValue } from '../base/element/shown-value.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './stat.styles.js';

const messages = defineMessages('stat', { loading: 'Loading…', none: 'No value' });

/**
 * One figure, with its label and its change. It has the same size while it loads, with a figure, and with none.
 *
 * @tag g-stat
 * @csspart card - The box round it all.
 * @csspart label - What the figure is.
 * @csspart icon - The icon beside the label.
 * @csspart value - The figure.
 * @csspart change - The change, as a percentage.
 * @csspart change-icon - The arrow before it.
 * @csspart hint - The text after it.
 * @cssstate loading - It has no figure yet.
 * @example
 * <g-stat label="Revenue" value-from="stats.value.revenue" transform="currency:EUR"
 *         change-from="stats.value.growth" hint="on last month"></g-stat>
 */
export class GStat extends VisibleElement {
  static override styles = [VisibleElement.styles, visuallyHiddenStyles, styles];

  /** What the figure is. */
  @property({ text: true }) label = '';

  /** The figure; as a property, of any type. */
  @property() value: unknown = null;

  /** An expression that gives the value. While what it reads is loading, a stat with no value shows that. */
  @property({ attribute: 'value-from', onChange: gives('value', { shown: true }) }) valueFrom = '';

  /** The name of a transformer that formats the value, such as `currency:EUR`. Numbers are formatted without one. */
  @property() transform = '';

  /** How the figure has changed, as a fraction: 0.125 shows as +12.5%. */
  @property({ type: Number }) change: number | null = null;

  /** An expression that gives `change`. */
  @property({ attribute: 'change-from', onChange: gives('change', { as: Number }) }) changeFrom = '';

  /** A fall is the good news, as for costs. */
  @property({ type: Boolean, attribute: 'lower-is-better' }) lowerIsBetter = false;

  /** A few words below the figure, such as what the change compares with. */
  @property({ text: true }) hint = '';

  /** The name of an icon. */
  @property() icon = '';

  /** Says that a script is about to give the value. */
  @property({ type: Boolean }) loading = false;

  get #isEmpty(): boolean {
    return this.value == null || this.value === '';
  }

  get #isLoading(): boolean {
    if (!this.#isEmpty) return false;
    if (this.loading) return true;
    return !!this.valueFrom && (expressions.value?.readsWhatLoads(this, this.valueFrom) ?? true);
  }

  protected override render(): TemplateResult {
    const isLoading = this.#isLoading;
    const hasFooter = this.hint || this.changeFrom || this.change !== null;
    this.setState('loading', isLoading);
    return html`<dl part="card">
      <dt><span part="label">${this.label}</span>${renderIcon(this, this.icon)}</dt>
      <dd part="value">
        ${this.#isEmpty ? this.#renderLack(isLoading) : textOfValue(this, this.value, this.transform)}
      </dd>
      <dd class="footer" ?hidden=${!hasFooter}>${this.#renderChange()}<span part="hint">${this.hint}</span></dd>
    </dl>`;
  }

  #renderLack(isLoading: boolean): TemplateResult {
    const text = translate(isLoading ? messages.loading() : messages.none(), localeOf(this));
    return html`<span class=${isLoading ? 'skeleton' : 'dash'} aria-hidden="true">–</span
      ><span class="visually-hidden">${text}</span>`;
  }

  #renderChange(): TemplateResult | typeof nothing {
    if (this.change === null || !Number.isFinite(this.change)) return nothing;
    const change = round(this.change, 3);
    const text = formatNumber(change, localeOf(this), {
      style: 'percent',
      maximumFractionDigits: 1,
      signDisplay: 'exceptZero',
    });
    if (change === 0) return html`<span part="change">${text}</span>`;
    const isGood = change < 0 === this.lowerIsBetter;
    return html`<span class=${isGood ? 'good' : 'bad'} part="change"
      >${renderGlyph(change > 0 ? arrowUp : arrowDown, 'change-icon')}${text}</span
    >`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-stat': GStat;
  }
}
