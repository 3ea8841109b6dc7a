import { html, type TemplateResult } from 'lit';
import type { FieldMessage } from '../../forms/types.js';
import { circleAlert, triangleAlert } from '../../theme/lucide.js';
import { renderGlyph } from './icons.js';

/** A message with the icon of its level, so that colour is not all that tells them apart. */
export function renderMessage({ level, text }: Pick<FieldMessage, 'level'> & { text: unknown }): TemplateResult {
  return html`<div class="message ${level}" part="message">
    ${renderGlyph(level === 'error' ? circleAlert : triangleAlert, 'message-icon')}${text}
  </div>`;
}
