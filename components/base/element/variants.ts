import { css } from 'lit';
import { circleAlert, circleCheck, info, triangleAlert } from '../../../theme/lucide.js';
import * as t from '../../../theme/tokens.js';

/** How serious a notice is. */
export type NoticeVariant = 'info' | 'success' | 'warning' | 'danger';

export const NOTICE_ICONS: Readonly<Record<NoticeVariant, string>> = {
  info,
  success: circleCheck,
  warning: triangleAlert,
  danger: circleAlert,
};

/** `warning` and `danger` interrupt a screen reader; the others wait their turn. */
export const roleOf = (variant: NoticeVariant): 'alert' | 'status' =>
  variant === 'danger' || variant === 'warning' ? 'alert' : 'status';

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
