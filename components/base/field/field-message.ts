import { html, nothing, type TemplateResult } from 'lit';
import { hasRightToLeft } from '../../../core/i18n/bidi.js';
import type { FieldMessage } from '../../../forms/types.js';
import { circleAlert, triangleAlert } from '../../../theme/lucide.js';

export type ShownMessage = Pick<FieldMessage, 'level' | 'text'>;

/** A message with the icon of its level, so that colour is not all that tells them apart. */
export function renderMessage({ level, text }: Pick<FieldMessage, 'level'> & { text: unknown }): TemplateResult {
  const bidi = typeof text !== 'string' || hasRightToLeft(text) ? ' bidi' : '';
  const path = level === 'error' ? circleAlert : triangleAlert;
  // A large form shows all its messages at once, so this has no nested template and no white space.
  // prettier-ignore
  return html`<div class=${`message ${level}${bidi}`} part="message"><svg class="icon" part="message-icon"
    viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg><span>${text}</span></div>`;
}

/** A list costs more to render than its only item does. */
export function renderMessages(messages: readonly ShownMessage[]): unknown {
  return messages.length > 1 ? messages.map(renderMessage) : messages[0] ? renderMessage(messages[0]) : nothing;
}
