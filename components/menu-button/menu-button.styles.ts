import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .button[aria-expanded='true'] {
    box-shadow: inset 0 0 0 99em ${t.pressed};
  }
  [part='arrow'] {
    margin-inline: -2px -4px;
    opacity: 0.7;
  }
`;
