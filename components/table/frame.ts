import { html, nothing, type TemplateResult } from 'lit';
import { translate } from '../../core/i18n/messages.js';
import { renderStatus } from '../base/collection/collection-status.js';
import type { Grid } from './grid.js';
import { messages } from './messages.js';

/** All of a table but its body rows. */
export function renderFrame(grid: Grid): TemplateResult {
  const { host, model, features, navigation, locale, busy } = grid;
  const { view, selection, hiddenCount } = model;
  const { length } = grid.columns.all;
  const rowCount = grid.headerRowCount + view.count + (features.first('totals') ? 1 : 0);
  const notePointer = () => {
    grid.pointedAt.value = true;
  };
  return html`<div
      class="scroller"
      part="scroller"
      role=${length ? (features.first('role') ?? 'grid') : 'group'}
      tabindex="-1"
      aria-label=${(host.givenName(host.label) ?? host.label) || nothing}
      aria-description=${host.fullDescription() ?? nothing}
      aria-rowcount=${length ? (view.hasMore ? -1 : rowCount) : nothing}
      aria-colcount=${length || nothing}
      aria-multiselectable=${(length > 0 && selection.mode === 'multiple') || nothing}
      aria-busy=${busy || nothing}
      @keydown=${navigation}
      @pointerdown=${navigation}
      @click=${navigation}
      @dblclick=${navigation}
      @focusin=${navigation}
    >
      <div class="sheet" .style=${grid.columns.layout + (features.awaited ? ';opacity:0' : '')}>
        <div class="head" role="rowgroup" ?hidden=${!length} @pointerover=${notePointer}>
          ${features.first('upperHeaderRows')}
          <div part="header" role="row" aria-rowindex=${grid.headerRowCount}>${grid.header.value}</div>
        </div>
        <div class="rows" role=${view.count && length ? 'rowgroup' : nothing}></div>
      </div>
    </div>
    <div role="status">
      ${hiddenCount ? html`<div class="note">${translate(messages.hiddenSelection({ count: hiddenCount }), locale)}</div>` : nothing}
    </div>
    ${features.map((feature) => feature.render?.())}
    ${renderStatus({
      locale,
      results: grid.results,
      count: view.count,
      filtered: view.filtered ?? view.allRows.length > 0,
      busy,
      progress: features.first('progress') ?? view.progress,
      error: features.failure.value ?? features.first('error'),
      shortfall: features.first('shortfall'),
      retry: () => host.reload(),
    })}`;
}
