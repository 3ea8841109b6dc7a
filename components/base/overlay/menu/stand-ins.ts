import type { GButton } from '../../../button/button.js';
import type { GMenuButton } from '../../../menu-button/menu-button.js';
import type { GMenuItem, StandIn } from '../../../menu-item/menu-item.js';
import { resolveItems, type MenuEntry } from './items.js';
import type { GMenu } from '../../../menu/menu.js';
import { standsIn } from './render-entry.js';
import { isHidden, isSeparator } from './separators.js';

type Control = GButton | GMenuItem | GMenuButton | GMenu;

/** Entries that stand in for controls. Picking one clicks its control, so listeners, links and forms work as ever. */
export function entriesFor(controls: readonly Element[]): MenuEntry[] {
  return controls
    .filter((control) => !isHidden(control) && control.matches(':defined'))
    .map((control) => (isSeparator(control) ? null : entryFor(control as Control)));
}

function entryFor(control: Control): MenuEntry {
  const opensMenu = control.matches('g-menu, g-menu-button');
  const label = control.ariaLabel ?? ((!opensMenu && control.textContent.trim()) || control.label);
  const appearance = { label, icon: control.icon, mnemonic: 'mnemonic' in control ? control.mnemonic : '' };
  if (!opensMenu || control.matches(':state(disabled)')) {
    return { ...appearance, action: control.localName, [standsIn]: standInFor(control) } as MenuEntry;
  }
  const { submenu } = control as GMenu | GMenuButton;
  const items = () => {
    const written = submenu.children.filter((child) => child.getRootNode() !== control.shadowRoot);
    return [...entriesFor(written), ...withPayload(resolveItems(control, submenu.host.items), submenu.payload)];
  };
  return { ...appearance, label: label || '…', items };
}

function withPayload(entries: readonly MenuEntry[], payload: unknown): MenuEntry[] {
  return entries.map((entry) =>
    entry === null ? null : { payload, ...(typeof entry === 'string' ? { action: entry } : entry) },
  );
}

function standInFor(control: Control): StandIn {
  const isItem = control.localName === 'g-menu-item';
  return {
    binding: (control as Partial<GMenuItem>).binding,
    type: isItem ? (control as GMenuItem).type : control.localName === 'g-toggle-button' ? 'checkbox' : 'plain',
    checked: control.matches(':state(checked)'),
    get unavailable() {
      return (control as GMenuItem).unavailable || !!(control as GButton).busy;
    },
    tooltip: control.tooltip,
    press: () => control.shadowRoot!.querySelector<HTMLElement>('button, a')!.click(),
  };
}
