import { page } from './page.js';
import { ActionRepository } from './repository.js';
import { listenForShortcuts } from './shortcuts/listener.js';

function createRoot(): ActionRepository {
  const root = new ActionRepository();
  if (typeof document !== 'undefined') listenForShortcuts(root);
  return root;
}

/** The page's root repository. Every scope inherits from it, and controls outside any scope use it. */
export const actions: ActionRepository = (page.root.value ??= createRoot());
