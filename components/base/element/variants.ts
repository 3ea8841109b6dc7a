import { circleAlert, circleCheck, info, triangleAlert } from '../../../theme/lucide.js';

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
