import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  /* The strut asks for the width of every menu, so that a bar that is sized by its content can grow back. */
  .frame {
    display: grid;
    flex: auto;
    grid-template: auto 0 / minmax(0, 1fr);
  }
  .strut-clip {
    overflow: hidden;
  }
  .bar {
    --_hover: initial;
    display: flex;
    gap: ${t.gap(0.5)};
  }
  .measuring {
    width: max-content;
  }
`;
