import * as lucide from './lucide.js';

/** The built-in icons, by their Lucide names. */
export const builtInIcons: ReadonlyMap<string, string> = new Map(
  Object.entries(lucide).map(([name, path]) => [name.replace(/[A-Z]|\d+/g, '-$&').toLowerCase(), path]),
);
