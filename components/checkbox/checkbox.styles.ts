import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  input {
    border-radius: calc(${t.radius} / 1.5);
  }
  .box .icon {
    width: ${t.rem(0.75)};
    color: ${t.textOnFill};
    stroke-width: 3.5;
  }
  :not(:checked, :indeterminate) + .icon {
    visibility: hidden;
  }
  [aria-readonly] + .icon {
    color: ${t.text};
  }
  :host(:state(disabled)) .box .icon {
    color: ${t.textDisabled};
  }
  @media (forced-colors: active) {
    .box .icon {
      color: CanvasText;
    }
    :host(:state(disabled)) .box .icon {
      color: GrayText;
    }
  }
`;
