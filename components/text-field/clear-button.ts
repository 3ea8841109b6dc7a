/** The button of a `clearable` text field. It loads on first use, so that other fields do not pay for it. */
import { css, html, type TemplateResult } from 'lit';
import { localeOf } from '../../core/element-locale.js';
import { defineMessages, translate } from '../../core/messages.js';
import { x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import { renderGlyph } from '../base/icons.js';
import { adoptSheet } from '../base/sheets.js';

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
