import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** The class of a variant sets `--_ink` and `--_tint`. */
export const variantStyles = css`
  .info {
    --_ink: ${t.accentText};
    --_tint: ${t.accentTint};
  }
  .success {
    --_ink: ${t.successText};
    --_tint: ${t.successTint};
  }
  .warning {
    --_ink: ${t.warningText};
    --_tint: ${t.warningTint};
  }
  .danger {
    --_ink: ${t.dangerText};
    --_tint: ${t.dangerTint};
  }
`;
