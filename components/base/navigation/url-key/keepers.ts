/** All that fields and tabs need for `url-key`, in one chunk that loads on first use. */
import type { ReactiveElement } from 'lit';
import type { GTabs } from '../../../tabs/tabs.js';
import { fieldOf } from '../../field/form/form-context.js';
import { AddressKeeper, type Kept } from './address-keeper.js';
import { keptField, type KeptFieldHost } from './kept-field.js';

function keptTabs(tabs: GTabs): Kept<string> {
  const initial = tabs.value;
  const shownFor = (value: string) => tabs.usableValues.find((usable) => usable === value) ?? tabs.usableValues[0];
  return {
    read: ([first]) => (first && tabs.usableValues.includes(first[1]) ? first[1] : initial),
    apply: (value) => {
      tabs.value = value;
    },
    write: () => {
      const shown = shownFor(`${tabs.value}`);
      return shown === shownFor(initial) ? [] : [['', shown!]];
    },
  };
}

const kept = new WeakSet<Element>();

/** Ties a field or tabs to the address, for good. */
export function keep(element: ReactiveElement): void {
  if (kept.has(element)) return;
  kept.add(element);
  const host = element as KeptFieldHost | GTabs;
  if (fieldOf in host) new AddressKeeper(host, () => keptField(host));
  else new AddressKeeper(host, () => keptTabs(host));
}
