import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  div {
    display: flex;
    gap: ${t.gap(3)};
    white-space: pre-line;
  }
  slot {
    display: block;
    align-self: center;
    min-width: 0;
  }
  .icon {
    color: var(--_ink);
    font-size: 1.5em;
  }
`;
