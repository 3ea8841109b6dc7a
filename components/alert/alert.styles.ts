import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { variantStyles } from '../base/element/variants.js';

export const styles = css`
  :host {
    display: block;
  }
  .alert {
    display: flex;
    align-items: start;
    gap: ${t.gap(2.5)};
    padding: ${t.gap(2)};
    padding-inline-start: ${t.gap(3)};
    border: 1px solid color-mix(in oklab, var(--_ink) 22%, transparent);
    border-radius: ${t.radius};
    background: var(--_tint);
  }
  .alert > .icon {
    height: calc(1lh + 4px);
    color: var(--_ink);
  }
  .content {
    flex: 1;
    min-width: 0;
    padding-block: 2px;
    overflow-wrap: anywhere;
  }
  .heading {
    font-weight: 600;
  }
  ${variantStyles}
`;
