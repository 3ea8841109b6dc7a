/** Gives actions their toast and their confirmation, which load on first need. Imported by whatever can start an action. */
import { page } from '../../actions/page.js';
import { lazy } from '../../core/lazy.js';

const toasts = lazy('toast', () => import('../toast/index.js'));
const messageBox = lazy('dialog', () => import('../dialog/message-box.js'));

page.presenter ??= {
  showFailure: async (heading, text) => (await toasts.load()).toast(text, { heading, variant: 'danger' }),
  confirm: async (...question) => (await messageBox.load()).confirmAction(...question),
};
