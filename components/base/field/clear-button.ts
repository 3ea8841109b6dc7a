/** The button of a `clearable` text field. It loads on first use, so that other fields do not pay for it. */
import { css, html, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../core/i18n/messages.js';
import { x } from '../../../theme/lucide.js';
import { iconButtonStyles } from '../../../theme/shared.styles.js';
import { renderGlyph } from '../element/icons.js';
import { adoptSheet } from '../dom/sheets.js';

const messages = /* @__PURE__ */ defineMessages('field', { clear: 'Clear' });

const styles = css`
  ${iconButtonStyles}
  ::-webkit-search-cancel-button {
    display: none;
  }
`;

export function renderClearButton(host: Element, clear: () => void): TemplateResult {
  const root = host.shadowRoot!;
  adoptSheet(root, styles);
  const onClick = () => {
    root.getElementById('control')!.focus();
    clear();
  };
  return html`<button
    class="icon-button"
    part="clear"
    tabindex="-1"
    aria-label=${translate(messages.clear(), localeOf(host))}
    @click=${onClick}
  >
    ${renderGlyph(x, 'clear-icon')}
  </button>`;
}
