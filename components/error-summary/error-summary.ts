import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { circleAlert } from '../../theme/lucide.js';
import { Consumer } from '../base/element/context.js';
import { renderGlyph } from '../base/element/icons.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { watch } from '../base/element/watch.js';
import { renderProblem } from '../base/field/form/problem.js';
import { rosterContext, type Problem } from '../base/field/form/roster.js';
import { styles } from './error-summary.styles.js';

const messages = defineMessages('summary', {
  heading: { one: 'There is a problem', other: 'There are {count} problems' },
});

/**
 * After a submit has failed, lists the errors of the `<g-form>` around it, each as a link to its field. Screen readers
 * announce it. With no errors it takes no room.
 *
 * @tag g-error-summary
 * @csspart box - The box.
 * @csspart icon - Its icon.
 * @csspart label - The heading.
 * @csspart list - The list.
 * @csspart link - A link to a field.
 * @cssstate empty - There is nothing to list.
 */
export class GErrorSummary extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The heading. Without it, the heading counts the errors. */
  @property({ text: true }) label = '';

  readonly #roster = new Consumer(this, rosterContext);
  #problems: readonly Problem[] = [];

  constructor() {
    super();
    watch(this, () => {
      const summaries = this.#roster.value?.summaries;
      if (!summaries)
        return reportIfLasting(this, () => !this.#roster.value && new UsageError('It has to be inside a <g-form>.'));
      summaries.value = [...summaries.peek(), this];
      return () => (summaries.value = summaries.peek().filter((other) => other !== this));
    });
  }

  protected override update(changes: PropertyValues): void {
    this.#problems = this.#roster.value?.problems ?? [];
    this.setState('empty', !this.#problems.length);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const count = this.#problems.length;
    // The region is always there, and not atomic, so that mending one error does not have all others read again.
    return html`<div role="alert" aria-atomic="false">
      ${
        count
          ? html`<div class="box" part="box" tabindex="-1">
              ${renderGlyph(circleAlert)}
              <strong part="label">${this.label || translate(messages.heading({ count }), localeOf(this))}</strong>
              <ul part="list">
                ${repeat(
                  this.#problems,
                  (problem) => problem.source ?? problem,
                  (problem) => html`<li>${renderProblem(problem)}</li>`,
                )}
              </ul>
            </div>`
          : nothing
      }
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-error-summary': GErrorSummary;
  }
}
