import type { Context } from '@lit/context';

/** What the navigation knows of the `<g-app>` round it. */
export interface Frame {
  /** Whether the navigation shows only its icons. Observable. */
  isFolded(): boolean;
  unfold(): void;
}

export const frameContext = Symbol.for('guiraffe.frameContext') as Context<symbol, Frame>;
