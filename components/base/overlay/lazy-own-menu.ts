import { lazy } from '../../../core/lazy.js';

export type OwnMenuModule = typeof import('./own-menu.js');

const ownMenu = lazy('menu', async () => {
  const [module] = await Promise.all([import('./own-menu.js'), import('../../context-menu/index.js')]);
  return module;
});

/** Loads an element's own menu, with the elements that it is made of. A failure is reported, and `use` is not called. */
export function withOwnMenu(use: (module: OwnMenuModule) => unknown): void {
  ownMenu.load().then(use, () => {});
}
