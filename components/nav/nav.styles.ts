import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { slottedLinkStyles } from '../base/navigation/link.styles.js';

export const styles = css`
  :host {
    display: block;
  }
  nav {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(0.5)};
  }
  ${slottedLinkStyles}
`;
