import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  slot {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: ${t.gap(2)};
    width: fit-content;
    max-width: 100%;
  }
  .center {
    margin-inline: auto;
  }
  .end {
    margin-inline-start: auto;
  }
`;
