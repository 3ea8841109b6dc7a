import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    align-self: stretch;
  }
  :host(:state(redundant)) {
    display: none !important;
  }
  div {
    flex: 1;
    margin: ${t.space} 0;
    border-top: 1px solid ${t.border};
  }
  [aria-orientation='vertical'] {
    margin: ${t.gap(1.5)} ${t.space};
    border-top: 0;
    border-inline-start: 1px solid ${t.border};
  }
`;
