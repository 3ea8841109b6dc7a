import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { contentStyles } from '../base/element/content.styles.js';

export const styles = css`
  :host {
    display: contents;
  }
  .popup {
    width: max-content;
    max-width: min(${t.rem(24)}, 100% - 16px);
    max-height: var(--_room-height);
    padding: 0;
    overflow: auto;
    overscroll-behavior: contain;
    font-weight: 400;
    white-space: normal;
    text-align: start;
    cursor: auto;
  }
  .body {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(3)};
    padding: ${t.gap(3)} ${t.gap(4)};
    outline: 0;
  }
  h2 {
    margin: 0;
    font: inherit;
    font-weight: 600;
  }
  ${contentStyles}
`;
