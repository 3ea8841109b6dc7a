import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** For the table. */
export const styles = css`
  span:has(+ .detail-heading) {
    display: none;
  }
  .row > .cell:has(> .detail-toggle) {
    padding-inline: 0;
    cursor: pointer;
  }
  .detail-toggle {
    justify-content: center;
    color: ${t.textMuted};
  }
  .cell:hover > .detail-toggle,
  [aria-expanded='true'] > .detail-toggle {
    color: ${t.text};
  }
  .detail-toggle:dir(rtl) {
    scale: -1 1;
  }
  [aria-expanded='true'] > .detail-toggle > .icon {
    rotate: 90deg;
  }
  /* It is as wide as the visible table, and undoes what a row does to its text. */
  .detail {
    position: sticky;
    inset-inline-start: 0;
    grid-area: 2 / 1 / 3 / -1;
    width: var(--_view-width);
    padding: ${t.gap(3)} ${t.gap(4)};
    overflow: auto hidden;
    border-top: 1px solid ${t.border};
    background: ${t.surfaceMuted};
    line-height: ${t.lineHeight};
    white-space: normal;
    cursor: auto;
    user-select: text;
    -webkit-user-select: text;
    isolation: isolate;
  }
  .detail:focus-visible {
    border-radius: calc(${t.radius} - 2px);
    outline-offset: -2px;
  }
  .row:has(> .detail:hover) {
    background-image: none;
  }
  @media (forced-colors: active) {
    .detail {
      forced-color-adjust: auto;
    }
  }
`;

/** For the tree inside a detail, which the page's styles do not reach. */
export const contentStyles = css`
  :where(a[href]) {
    color: ${t.accentText};
  }
  :where(img, video) {
    max-width: 100%;
  }
  :where(g-table, g-tree) {
    height: calc(6.5 * ${t.controlHeight});
  }
  :where(:host > :is(g-form, g-table, g-tree)) {
    margin-block: ${t.gap(3)};
  }
  :where(:host > :first-child) {
    margin-top: 0;
  }
  :where(:host > :last-child) {
    margin-bottom: 0;
  }
`;
