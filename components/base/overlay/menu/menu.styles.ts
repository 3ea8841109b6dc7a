import { css } from 'lit';
import { popupStyles } from '../../../../theme/shared.styles.js';
import * as t from '../../../../theme/tokens.js';

/** For the list that `MenuList` renders. */
export const listStyles = css`
  ${popupStyles}
  .list {
    --_hover: initial;
    outline: 0;
  }
  .popup {
    --_hover: #0000;
    width: max-content;
    min-width: min(${t.rem(11)}, 100% - 16px);
    max-width: min(${t.rem(28)}, 100% - 16px);
    max-height: var(--_room-height);
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    font-weight: 400;
  }
  .inline {
    padding: ${t.space};
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} + 2px);
    background: ${t.surface};
  }
  .popup > g-separator,
  .popup > slot::slotted(g-separator),
  .inline > g-separator,
  .inline > slot::slotted(g-separator) {
    margin-inline: ${t.gap(-1)};
  }
  .empty {
    padding: ${t.gap(1.25)} ${t.gap(2)};
    color: ${t.textMuted};
  }
`;
