/** The menu of a column. It loads when it is first opened. */
import '../../context-menu/index.js';
import { html, nothing, render, type TemplateResult } from 'lit';
import { translate, type Message } from '../../../core/i18n/messages.js';
import type { SortDirection, SortKey } from '../../../data/table/criteria.js';
import { HEADER } from '../../../data/table/table-model.js';
import { isRtl } from '../../base/dom/dom.js';
import type { MenuList } from '../../base/overlay/menu/menu-list.js';
import type { Column } from '../columns/columns.js';
import { NONE, type Grid } from '../grid.js';
import type { Arrangement } from './arrangement.js';
import { messages } from './messages.js';

interface ItemOptions {
  readonly icon?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
}

/** Resolves to the list, once that is open. */
export async function showMenu(grid: Grid, arrangement: Arrangement, id: string): Promise<MenuList | undefined> {
  const { host, columns, navigation } = grid;
  const at = columns.all.findIndex((column) => column.id === id);
  const cell = grid.cellAt(HEADER, at);
  if (!cell || !host.isConnected) return undefined;
  // Made afresh, since items remember what was checked.
  const holder = host.renderRoot.querySelector<HTMLElement>('.column-menu')!;
  const keepInside = (event: Event) => event.stopPropagation();
  render(nothing, holder);
  render(
    html`<g-context-menu
      label=${arrangement.labelOf(id)}
      @input=${keepInside}
      @change=${keepInside}
      @g-context-menu=${keepInside}
      >${renderItems(grid, arrangement, columns.all[at]!)}</g-context-menu
    >`,
    holder,
  );
  navigation.moveTo([HEADER, at]);
  const menu = holder.querySelector('g-context-menu')!;
  await Promise.all([host.updateComplete, menu.updateComplete]);
  if (!menu.isConnected) return undefined;
  const opener = cell.querySelector('.menu-tool') ?? undefined;
  menu.list.showAt(cell, { distance: 2, opener }, cell.matches(':focus-visible') ? 'first' : 'list');
  return menu.list;
}

function renderItems(grid: Grid, arrangement: Arrangement, column: Column): TemplateResult {
  const { host, locale, features } = grid;
  const { id, field, frozen, definition } = column;
  const sort = host.sort ?? NONE;
  const key = sort.find((other) => other.field === field);
  const isLast = arrangement.shown.length < 2;
  const left = isRtl(host) ? 1 : -1;

  const item = (label: Message | string, run: () => unknown, { icon = '', disabled, checked }: ItemOptions) =>
    html`<g-menu-item
      label=${translate(label, locale)}
      icon=${icon}
      type=${checked === undefined ? 'plain' : 'checkbox'}
      .checked=${!!checked}
      ?disabled=${disabled}
      @click=${run}
    ></g-menu-item>`;
  const sortBy = (keys: readonly SortKey[]) => grid.navigation.sortBy(keys);
  const sortItem = (label: Message, direction: SortDirection) => {
    const checked = key?.direction === direction;
    const flipped = sort.flatMap((other) => (other !== key ? other : checked ? [] : { field, direction }));
    return item(label, () => sortBy(key ? flipped : [{ field, direction }]), { checked });
  };
  const { groupBy } = host;
  const isGrouped = groupBy.includes(field);
  // The code is loaded first, since a table hides its rows while it waits for that.
  const group = (fields: readonly string[]) =>
    features.use('groups', () => {
      host.groupBy = fields;
      grid.emit('g-group-change', { groupBy: fields });
    });
  const groupItems = () => [
    item(messages.groupBy(), () => group(isGrouped ? groupBy.filter((other) => other !== field) : [field]), {
      checked: isGrouped,
    }),
    groupBy.length && !isGrouped
      ? item(messages.addToGrouping(), () => group([...groupBy, field]), { icon: 'plus' })
      : nothing,
    groupBy.length
      ? [
          item(messages.openGroups(), () => host.expandAll(), { icon: 'chevron-down' }),
          item(messages.closeGroups(), () => host.collapseAll(), { icon: 'chevron-up' }),
          item(messages.ungroup(), () => group([]), { icon: 'x' }),
        ]
      : nothing,
  ];
  const moveItem = (label: Message, icon: string, step: number) =>
    item(label, () => arrangement.step(id, step), { icon, disabled: !arrangement.neighbourOf(id, step) });

  return html`${
      definition.sortable
        ? [
            sortItem(messages.sortAscending(), 'asc'),
            sortItem(messages.sortDescending(), 'desc'),
            sort.length && !key
              ? item(messages.addToSort(), () => sortBy([...sort, { field, direction: 'asc' }]), { icon: 'plus' })
              : nothing,
          ]
        : nothing
    }
    ${
      definition.filterable
        ? item(messages.openFilter(), () => features.use('filters', (filters) => filters.open(id)), { icon: 'filter' })
        : nothing
    }
    ${field && !grid.paged && !host.childrenKey ? html`<g-separator></g-separator>${groupItems()}` : nothing}
    <g-separator></g-separator>
    ${moveItem(messages.moveLeft(), 'arrow-left', left)} ${moveItem(messages.moveRight(), 'arrow-right', -left)}
    ${item(messages.fitColumn(), () => arrangement.fit(id), {})}
    ${item(messages.freezeColumn(), () => arrangement.set(id, { frozen: !frozen }), { checked: !!frozen })}
    ${item(messages.hideColumn(), () => arrangement.set(id, { hidden: true }), { icon: 'eye-off', disabled: isLast })}
    <g-separator></g-separator>
    <g-menu label=${translate(messages.columns(), locale)} icon="columns-3">
      ${arrangement.resolved.map((other) =>
        item(arrangement.labelOf(other.id), () => arrangement.set(other.id, { hidden: !other.hidden }), {
          checked: !other.hidden,
          disabled: isLast && !other.hidden,
        }),
      )}
    </g-menu>
    ${item(messages.resetColumns(), () => arrangement.commit([], id), {
      icon: 'rotate-ccw',
      disabled: !host.columnLayout?.length,
    })}`;
}
