import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_width: 30px;
  }
  input {
    height: 18px;
    border-radius: 9px;
  }
  .thumb {
    justify-self: start;
    margin-inline-start: 3px;
    border: 6px solid ${t.borderStrong};
    border-radius: 50%;
    transition: margin ${t.duration};
  }
  :checked + .thumb {
    margin-inline-start: 15px;
    border-color: ${t.textOnFill};
  }
  [aria-readonly]:checked + .thumb {
    border-color: ${t.text};
  }
  :host(:state(disabled)) .thumb {
    border-color: ${t.borderControl};
  }
`;
