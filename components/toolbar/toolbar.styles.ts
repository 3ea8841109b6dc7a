import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.space};
  }
  [aria-orientation='vertical'] {
    flex-flow: column;
    align-items: stretch;
  }
`;
