import { unknownName } from '../../../core/diagnostics.js';
import { lazy, type Lazy } from '../../../core/lazy.js';
import type { IconPack } from '../../../theme/icon-packs.js';
import { commonIcons } from '../../../theme/icon-set.js';
import { registeredIcons, type Icon } from '../../../theme/icons.js';
import { reportIfLasting } from './mistakes.js';

const packList = lazy('list of icons', () => import('../../../theme/icon-packs.js'));

/** Those that have been asked for, by their first names. */
const packs = new Map<string, Lazy<IconPack>>();

/** The pack in which a name would be, once that has loaded. Observable. */
function packFor(name: string): IconPack['default'] | undefined {
  const list = packList.value?.iconPacks;
  if (!list) return undefined;
  const [first, load] = list.findLast(([first]) => first <= name) ?? list[0]!;
  if (!packs.has(first)) packs.set(first, lazy('icons', load));
  return packs.get(first)!.value?.default;
}

/**
 * Lucide's icon of a name, which may have to load first. If there is none, and none is registered in time, that is
 * reported for `host`. Observable.
 */
export function builtInIcon(host: Element, name: string): Icon | undefined {
  if (commonIcons.has(name)) return commonIcons.get(name);
  const pack = packFor(name);
  if (!pack) return undefined;
  if (Object.hasOwn(pack, name)) return pack[name];
  reportIfLasting(host, () => {
    const registered = registeredIcons();
    const known = [...commonIcons.keys(), ...registered.keys(), ...Object.keys(pack)];
    return !registered.has(name) && unknownName('icon', name, known);
  });
  return undefined;
}
