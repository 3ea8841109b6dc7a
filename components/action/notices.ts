/** One chunk for both, since each further chunk also costs bytes in the code that it shares. */
import type { Message } from '../../core/i18n/messages.js';
import { toast } from '../toast/index.js';

export { confirmAction } from '../base/overlay/message-box.js';

export function showFailure(heading: Message | string, reason: Message | string): void {
  const notice = toast(reason, { heading, variant: 'danger' });
  // The report of an action over several items has a line for each reason.
  notice.style.setProperty('--_breaks', 'pre-line');
}

export function showNotice(text: Message | string, variant: 'success' | 'info'): void {
  toast(text, { variant });
}
