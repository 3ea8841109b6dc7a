import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 ${t.gap(4)};
    padding: 2px ${t.gap(3)};
    border-top: 1px solid ${t.border};
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    overflow-wrap: anywhere;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 ${t.gap(4)};
    min-width: 0;
  }
  [part='start'] {
    flex: auto;
    min-height: calc(${t.controlHeight} - 8px);
  }
  ::slotted(g-progress) {
    width: ${t.rem(16)};
    max-width: 100%;
  }
`;
