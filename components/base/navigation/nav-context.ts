import type { Context } from '@lit/context';

/** The link of a `<g-nav>` that leads to where the user is. */
export interface CurrentLink {
  readonly link: Element;
  /** Whether it leads to the page itself, and not to the section that the page is in. */
  readonly isExact: boolean;
}

/** What the items know of their `<g-nav>`. */
export interface Navigation {
  /** Observable. */
  current(): CurrentLink | undefined;
  /** Has it look for the current link again. */
  refresh(): void;
}

export const navContext = Symbol.for('guiraffe.navContext') as Context<symbol, Navigation>;
