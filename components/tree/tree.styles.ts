import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .scroller {
    --_row-height: calc(${t.controlHeight} - 4px);
    overflow-x: hidden;
  }
  .rows {
    margin: ${t.space};
  }
  .row {
    display: flex;
    align-items: center;
    /* However deep the node, some of its label shows. */
    padding-inline: min(var(--_level) * ${t.gap(4)}, 100% - ${t.rem(6)}) ${t.gap(2)};
    border-radius: calc(${t.radius} - 1px);
    user-select: none;
    -webkit-user-select: none;
  }
  .toggle {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--_row-height) - 4px);
    height: 100%;
    color: ${t.textMuted};
    font-size: 0.875em;
    visibility: hidden;
  }
  [aria-expanded] > .toggle {
    visibility: inherit;
    cursor: pointer;
  }
  .toggle:hover {
    color: ${t.text};
  }
  .toggle:dir(rtl) {
    scale: -1 1;
  }
  [aria-expanded='true'] > .toggle > .icon {
    rotate: 90deg;
  }
  .row > .icon {
    margin-inline-end: ${t.gap(1.5)};
    color: ${t.textMuted};
  }
  [aria-selected='true'] > .icon {
    color: ${t.accentText};
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [aria-busy] > .toggle > .icon {
    animation: spin 0.8s linear infinite;
  }
  :where(.row) .note {
    flex: 0 100 auto;
    margin-inline: ${t.gap(2)};
    overflow: hidden;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    text-overflow: ellipsis;
  }
  .failed {
    color: ${t.dangerText};
  }
  .retry {
    color: ${t.accentText};
    text-decoration: underline;
    cursor: pointer;
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media (forced-colors: active) {
    [aria-selected='true'] > :is(.icon, .toggle) {
      color: inherit;
    }
  }
`;
