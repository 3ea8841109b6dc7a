/** How a field of a read-only form looks. Its control stays in the shadow root, hidden, and so keeps its state. */
import { css, html, render } from 'lit';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import * as t from '../../theme/tokens.js';
import type { TextView } from '../base/field/form/form-context.js';
import { adoptSheet } from '../base/dom/sheets.js';

const messages = /* @__PURE__ */ defineMessages('form', { yes: 'Yes', no: 'No' });

const styles = css`
  :host(:state(as-text)) > :not(#as-text),
  :host(:not(:state(as-text))) > #as-text {
    display: none !important;
  }
  #as-text {
    display: contents;
  }
  /* As for the control, a layout that lines labels up makes the host a subgrid. */
  #as-text > dt {
    grid-column: 1;
    justify-self: var(--_label-side);
    margin-bottom: var(--_label-gap, ${t.gap(0.5)});
    color: ${t.textMuted};
  }
  #as-text > dd {
    grid-column: -2;
    margin: 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    cursor: auto;
    user-select: text;
  }
`;

/** The text of a slot beside the input, such as a unit. */
function affixOf(field: Element, slot: string): string {
  const affixes = field.querySelectorAll(`:scope > [slot=${slot}]:not(button, g-button, g-menu-button, a)`);
  return [...affixes].map(({ textContent }) => textContent.trim()).join(' ');
}

function wordsFor(field: Element, shown: string | boolean): string {
  if (typeof shown === 'boolean') return translate(shown ? messages.yes() : messages.no(), localeOf(field));
  return shown.trim() ? [affixOf(field, 'prefix'), shown, affixOf(field, 'suffix')].filter(Boolean).join(' ') : '—';
}

export const textView: TextView = (field, label, shown) => {
  const root = field.shadowRoot!;
  let list = root.getElementById('as-text');
  if (!list) {
    list = Object.assign(document.createElement('dl'), { id: 'as-text' });
    root.prepend(list);
    adoptSheet(root, styles);
  }
  render(
    html`<dt part="label" ?hidden=${!label}>${label}</dt>
      <dd><bdi>${wordsFor(field, shown)}</bdi></dd>`,
    list,
  );
};

/** For a form whose record is not there: a default, such as the No of a checkbox, would pass for a value. */
export const emptyView: TextView = (field, label) => textView(field, label, '');
