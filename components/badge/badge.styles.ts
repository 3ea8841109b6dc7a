import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { variantStyles } from '../base/element/variants.js';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    /* It wraps only where it is wider than all the room that there is. */
    width: max-content;
    max-width: 100%;
    font-size: ${t.fontSizeSmall};
    font-weight: 500;
    vertical-align: middle;
  }
  span {
    display: flex;
    align-items: center;
    gap: ${t.space};
    padding: 0 ${t.gap(1.75)};
    border: 1px solid #0000;
    border-radius: 1em;
    background: var(--_tint);
    color: var(--_ink);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }
  .neutral {
    --_ink: ${t.text};
    --_tint: ${t.pressed};
  }
  ${variantStyles}
`;
