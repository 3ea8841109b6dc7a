/** Gives actions their toasts and their confirmation, which load on first need. Imported by whatever can start an action. */
import { page } from '../../../actions/page.js';
import { lazy } from '../../../core/lazy.js';
import { messageBox } from '../overlay/lazy-message-box.js';

const toasts = lazy('toast', () => import('../../toast/index.js'));
const progressToast = lazy('progress bar', () => import('./progress-toast.js'));

page.presenter ??= {
  async showFailure(heading, reason) {
    const { toast } = await toasts.load();
    const notice = toast(reason, { heading, variant: 'danger' });
    // The report of an action over several items has a line for each reason.
    notice.style.setProperty('--_breaks', 'pre-line');
    return notice;
  },
  showNotice: async (text, variant) => (await toasts.load()).toast(text, { variant }),
  showProgress: async (action) => (await progressToast.load()).showProgress(action),
  confirm: async (...question) => (await messageBox.load()).confirmAction(...question),
};
