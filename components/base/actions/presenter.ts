/** Gives actions their toast and their confirmation, which load on first need. Imported by whatever can start an action. */
import { page } from '../../../actions/page.js';
import { lazy } from '../../../core/lazy.js';

const notices = lazy('notices', () => import('../../action/notices.js'));
const progressToast = lazy('progress bar', () => import('./progress-toast.js'));

page.presenter ??= {
  showFailure: async (...failure) => (await notices.load()).showFailure(...failure),
  showNotice: async (...notice) => (await notices.load()).showNotice(...notice),
  showProgress: async (action) => (await progressToast.load()).showProgress(action),
  confirm: async (...question) => (await notices.load()).confirmAction(...question),
};
