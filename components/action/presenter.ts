/** Gives actions their toast, which loads on first need. Imported by whatever can start an action. */
import { page } from '../../actions/page.js';
import { lazy } from '../../core/lazy.js';

const toasts = lazy('toast', () => import('../toast/index.js'));

page.presenter ??= {
  showFailure: async (heading, text) => (await toasts.load()).toast(text, { heading, variant: 'danger' }),
};
