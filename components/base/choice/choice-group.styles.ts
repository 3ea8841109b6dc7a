import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  #label {
    display: block;
    margin-bottom: ${t.space};
    font-weight: 500;
  }
  #control {
    --_width: ${t.rem(1)};
    display: flex;
    flex-direction: column;
    gap: ${t.space} ${t.gap(4)};
  }
  #control.horizontal {
    flex-flow: wrap;
    padding-block: ${t.space};
  }
  .description {
    display: block;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
  }
  .choice:has(:disabled),
  .choice:has(:disabled) .description {
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
  @media (forced-colors: active) {
    .choice:has(:disabled) {
      color: GrayText;
    }
  }
`;
