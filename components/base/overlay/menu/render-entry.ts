import { html, type TemplateResult } from 'lit';
import type { StandIn } from '../../../menu-item/menu-item.js';
import { isSubmenu, type ActionEntry, type MenuEntry } from './items.js';

/** The key under which an entry names the control that it stands in for. */
export const standsIn = Symbol();

const PARTS = 'menu, item, check, icon, label, shortcut, arrow';

/** The element for one entry of a menu's `items`. */
export function renderEntry(entry: MenuEntry): TemplateResult {
  if (entry === null) return html`<g-separator exportparts="separator"></g-separator>`;
  if (isSubmenu(entry)) {
    return html`<g-menu
      exportparts="${PARTS}, separator"
      .label=${entry.label}
      .icon=${entry.icon ?? ''}
      .mnemonic=${entry.mnemonic ?? ''}
      .payload=${entry.payload}
      .items=${entry.items}
    ></g-menu>`;
  }
  const item: ActionEntry & { [standsIn]?: StandIn } = typeof entry === 'string' ? { action: entry } : entry;
  return html`<g-menu-item
    exportparts=${PARTS}
    .action=${item[standsIn] ? '' : item.action}
    .label=${item.label ?? ''}
    .icon=${item.icon ?? ''}
    .mnemonic=${item.mnemonic ?? ''}
    .payload=${item.payload}
    .standIn=${item[standsIn]}
  ></g-menu-item>`;
}
