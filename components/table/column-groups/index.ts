import '../../column-group/index.js';
import { css, html, nothing, type TemplateResult } from 'lit';
import { computed } from '../../../core/signals.js';
import { spansOf, type Span } from '../../../data/table/column-spans.js';
import * as t from '../../../theme/tokens.js';
import type { GColumnGroup } from '../../column-group/column-group.js';
import type { ColumnDefinition } from '../columns/column.js';
import type { TableFeature } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { frozenCount } from '../layout/frozen.js';

const styles = css`
  .head > .spans {
    height: calc(${t.controlHeight} - 4px);
    border-bottom: 0;
  }
  .span {
    display: flex;
    align-items: center;
    min-width: 0;
    padding: 0 ${t.gap(3)};
    font-size: ${t.fontSizeSmall};
  }
  /* A rule under the label shows how far its group reaches. */
  .span[role='columnheader'] {
    position: relative;
    justify-content: center;
    color: ${t.text};
    font-weight: 600;
  }
  .span[role='columnheader']::after {
    content: '';
    position: absolute;
    inset: auto ${t.gap(3)} 0;
    border-bottom: 1px solid ${t.borderControl};
  }
  .span > span {
    position: sticky;
    inset-inline: ${t.gap(3)};
    white-space: nowrap;
  }
`;

/** The outermost first. */
function groupsOf({ element }: ColumnDefinition): GColumnGroup[] {
  const groups: GColumnGroup[] = [];
  for (let group = element?.parentElement; group?.localName === 'g-column-group'; group = group.parentElement) {
    customElements.upgrade(group);
    groups.unshift(group as GColumnGroup);
  }
  return groups;
}

function renderSpan({ group, first, count }: Span<GColumnGroup>): TemplateResult {
  return html`<div
    class="span"
    part=${group ? 'column-group' : nothing}
    role=${group ? 'columnheader' : 'gridcell'}
    aria-colindex=${first + 1}
    aria-colspan=${count}
    .style=${`grid-column:${first + 1}/span ${count}`}
  >
    <span>${group?.heading}</span>
  </div>`;
}

/** The headers of `<g-column-group>` elements. They are labels, so the keys pass them by. */
export default class ColumnGroups extends Feature implements TableFeature {
  readonly styles = styles;

  readonly #rows = computed(() => {
    const { all } = this.grid.columns;
    const frozen = frozenCount(all);
    const columns = all.map(({ definition }, index) => ({ groups: groupsOf(definition), frozen: index < frozen }));
    return spansOf(columns).map(
      (spans, level) => html`<div class="spans" role="row" aria-rowindex=${level + 1}>${spans.map(renderSpan)}</div>`,
    );
  });

  constructor(grid: Grid) {
    super(grid);
    grid.columns.refineWith((definition) => {
      const groupLabels = groupsOf(definition).map(({ heading }) => heading);
      return groupLabels.length ? { ...definition, groupLabels: groupLabels.filter(Boolean) } : definition;
    });
  }

  hostUpdated(): void {}

  get upperHeaderRows(): readonly TemplateResult[] {
    return this.#rows.value;
  }
}
