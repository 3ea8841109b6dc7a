import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_width: ${t.rem(1.875)};
  }
  input {
    height: ${t.rem(1.125)};
    border-radius: ${t.rem(0.5625)};
  }
  .thumb {
    justify-self: start;
    margin-inline-start: ${t.rem(0.1875)};
    border: ${t.rem(0.375)} solid ${t.borderStrong};
    border-radius: 50%;
    transition: margin ${t.duration};
  }
  :checked + .thumb {
    margin-inline-start: ${t.rem(0.9375)};
    border-color: ${t.textOnFill};
  }
  [aria-readonly]:checked + .thumb {
    border-color: ${t.text};
  }
  :host(:state(disabled)) .thumb {
    border-color: ${t.borderControl};
  }
`;
