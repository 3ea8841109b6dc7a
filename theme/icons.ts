import { UsageError } from '../core/diagnostics.js';
import { shared } from '../core/shared.js';
import { Revision } from '../core/signals.js';

/** SVG path data, stroked on a 24 × 24 grid; or an object for another grid or a filled shape. */
export type Icon = string | { readonly path: string; readonly viewBox?: string; readonly filled?: boolean };

const { icons, revision } = shared('icons', () => ({ icons: new Map<string, Icon>(), revision: new Revision() }));

/** Adds icons by name, or replaces built-in ones. Elements that already ask for a name update. */
export function registerIcons(set: Readonly<Record<string, Icon>>): void {
  for (const [name, icon] of Object.entries(set)) {
    if (!/^\s*m/i.test(typeof icon === 'string' ? icon : icon.path)) {
      throw new UsageError(`Icon "${name}" must be SVG path data, such as "M5 12h14".`);
    }
    icons.set(name, icon);
  }
  revision.bump();
}

/** The icons that the application has registered. Observable. */
export function registeredIcons(): ReadonlyMap<string, Icon> {
  revision.track();
  return icons;
}
