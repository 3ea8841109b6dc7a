import { lazy } from '../../../core/lazy.js';

/** The message box, together with the elements that it is made of. */
export const messageBox = lazy('dialog', async () => {
  const [module] = await Promise.all([
    import('./message-box.js'),
    import('../../dialog/index.js'),
    import('../../button/index.js'),
  ]);
  return module;
});
