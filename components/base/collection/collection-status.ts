import { html, nothing, type TemplateResult } from 'lit';
import { defineMessages, translate, type Message } from '../../../core/i18n/messages.js';
import { circleAlert } from '../../../theme/lucide.js';
import { renderGlyph } from '../element/icons.js';
import type { ResultCount } from './result-count.js';

export const statusMessages = defineMessages('collection', {
  loading: 'Loading…',
  empty: 'Nothing to show',
  noMatch: 'Nothing matches',
  failed: 'The data could not be loaded.',
  retry: 'Retry',
});

export interface CollectionStatus {
  readonly locale: string;
  readonly results: ResultCount;
  /** How many items are shown. */
  readonly count: number;
  /** Whether there are items that a filter hides. */
  readonly filtered?: boolean;
  /** Whether it is loading, sorting or filtering. */
  readonly busy: boolean;
  readonly progress?: number;
  readonly error?: Message | string;
  /** Says how many of the server's items are shown, if some are missing. */
  readonly shortfall?: Message;
  retry(): unknown;
}

/**
 * The loading, empty and error states, to be rendered after the scroller. With no items they fill its place; with
 * items they are a bar at its edge. Has the slot `empty` and the parts `status`, `shortfall`, `error` and
 * `progress`.
 */
export function renderStatus(status: CollectionStatus): TemplateResult {
  const { count, filtered, busy, progress, error, shortfall } = status;
  const say = (message: Message | string) => translate(message, status.locale);
  const retry = ({ currentTarget }: Event) => {
    // The button is about to go, and would take the focus with it.
    const root = (currentTarget as Element).getRootNode() as ShadowRoot;
    if (root.activeElement === currentTarget)
      root.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    status.retry();
  };
  const notice = () => {
    if (busy) return html`<span class="delayed">${say(statusMessages.loading())}</span>`;
    // Orca cannot browse text that stands directly in a `status`.
    if (filtered) return html`<div>${say(statusMessages.noMatch())}</div>`;
    return html`<slot name="empty"><div>${say(statusMessages.empty())}</div></slot>`;
  };
  const width = progress === undefined ? '' : `animation:none;width:${progress * 100}%`;
  return html`${busy ? html`<div class="progress delayed" part="progress"><div .style=${width}></div></div>` : nothing}
    <div class="notice" part="status" role="status">${count || error ? nothing : notice()}</div>
    <div role="status">${shortfall ? html`<div class="note" part="shortfall">${say(shortfall)}</div>` : nothing}</div>
    ${status.results.render(error !== undefined)}
    ${
      error === undefined
        ? nothing
        : html`<div class=${count ? 'error' : 'error notice'} part="error">
            ${renderGlyph(circleAlert, 'error-icon')}
            <div role="alert" dir="auto"><b>${say(statusMessages.failed())}</b> ${say(error)}</div>
            <button class="retry" type="button" @click=${retry}>${say(statusMessages.retry())}</button>
          </div>`
    }`;
}
