import { page } from './page.js';
import { ActionRepository } from './repository.js';

/** The page's root repository. Every scope inherits from it, and controls outside any scope use it. */
export const actions: ActionRepository = (page.root.value ??= new ActionRepository());
