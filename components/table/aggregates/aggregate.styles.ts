import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const aggregateStyles = css`
  .aggregate {
    display: flex;
    align-items: baseline;
    gap: ${t.space};
    min-width: 0;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .number-cell .aggregate {
    justify-content: right;
  }
  .aggregate > * {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* The caption gives way long before the figure does. */
  .aggregate small {
    flex-shrink: 1e6;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    font-weight: 400;
  }
  .aggregate .unread {
    flex: none;
    color: ${t.dangerText};
  }
`;
