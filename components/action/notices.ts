/** One chunk for both, since each further chunk also costs bytes in the code that it shares. */
import type { Message } from '../../core/messages.js';
import { toast } from '../toast/index.js';

export { confirmAction } from '../dialog/message-box.js';

export function showFailure(heading: Message | string, reason: Message | string): void {
  toast(reason, { heading, variant: 'danger' });
}
