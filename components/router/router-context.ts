import type { Context } from '@lit/context';
import type { Pattern } from '../../core/routing/patterns.js';
import type { GPage } from './page.js';

/** What a page can ask of the router round it. */
export interface PageList {
  /** Lists a page until the returned function is called. */
  add(page: GPage, pattern: Pattern): () => void;
}

export const routerContext = Symbol.for('guiraffe.routerContext') as Context<symbol, PageList>;
