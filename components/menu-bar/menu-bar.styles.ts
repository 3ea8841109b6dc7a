import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  .bar {
    --_hover: initial;
    display: flex;
    flex-wrap: wrap;
    gap: ${t.gap(0.5)};
  }
`;
