import { css } from 'lit';
import { popupStyles } from '../../../theme/shared.styles.js';
import * as t from '../../../theme/tokens.js';
import { headerToolStyles } from '../header-tools.styles.js';

export const styles = css`
  ${headerToolStyles}
  ${popupStyles}
  .head .cell > .tool.filtering {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  .filtering .icon {
    fill: currentColor;
  }
  .filter-popup:popover-open {
    display: grid;
    gap: ${t.gap(3)};
    width: min(${t.rem(15)}, 100% - 16px);
    max-height: var(--_room-height);
    padding: ${t.gap(3)};
    outline: 0;
  }
  .filter-popup p {
    margin: 0;
    color: ${t.dangerText};
    font-size: ${t.fontSizeSmall};
  }
  .filter-popup footer {
    display: flex;
    justify-content: end;
    gap: ${t.gap(2)};
  }
`;
