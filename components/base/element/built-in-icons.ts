import { unknownName } from '../../../core/diagnostics.js';
import { builtInIcons } from '../../../theme/icon-set.js';
import { registeredIcons, type Icon } from '../../../theme/icons.js';
import { reportIfLasting } from './mistakes.js';

/** The built-in icon of a name. If there is none, and none is registered in time, that is reported for `host`. */
export function builtInIcon(host: Element, name: string): Icon | undefined {
  const icon = builtInIcons.get(name);
  if (icon) return icon;
  reportIfLasting(host, () => {
    const registered = registeredIcons();
    return !registered.has(name) && unknownName('icon', name, [...builtInIcons.keys(), ...registered.keys()]);
  });
  return undefined;
}
