import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(4)};
    min-width: 0;
  }
  /* With nothing to show, it takes no gap of the form. */
  :host(:state(empty)) {
    display: contents;
  }
  [part='progress'] {
    color: ${t.textMuted};
  }
  [part='error'] {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    overflow-wrap: anywhere;
  }
  [part='error'] > .icon {
    flex: none;
    color: ${t.dangerText};
  }
  [role='alert'] {
    flex: 1;
  }
`;
