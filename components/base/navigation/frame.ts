import type { Context } from '@lit/context';

/** What the navigation and the router know of the `<g-app>` round them. */
export interface Frame {
  /** The application's name. Observable. */
  label(): string;
  /** Whether the navigation shows only its icons. Observable. */
  isFolded(): boolean;
  unfold(): void;
}

export const frameContext = Symbol.for('guiraffe.frameContext') as Context<symbol, Frame>;
