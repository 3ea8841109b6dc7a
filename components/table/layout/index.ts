import { html, nothing, type TemplateResult } from 'lit';
import { lazy } from '../../../core/lazy.js';
import { translate } from '../../../core/i18n/messages.js';
import { signal } from '../../../core/signals.js';
import { HEADER } from '../../../data/table/table-model.js';
import { adoptSheet } from '../../base/dom/sheets.js';
import { renderIcon } from '../../base/element/icons.js';
import { logicalKey } from '../../base/dom/keys.js';
import { onContextGesture } from '../../base/overlay/context-gestures.js';
import type { MenuList } from '../../base/overlay/menu/menu-list.js';
import type { Column } from '../columns/columns.js';
import type { CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { Arrangement } from './arrangement.js';
import { dragColumn, dragWidth } from './drags.js';
import { frozenRules, uncover } from './frozen.js';
import { styles } from './layout.styles.js';
import { messages } from './messages.js';

const menu = lazy('column menu', () => import('./menu.js'));

/** Pixels for each press of Alt with an arrow. */
const STEP = 16;

/** The order, widths, hiding and freezing of columns, and the gestures that change them. */
export default class Layout extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #arrangement = new Arrangement(this.grid);
  readonly #frozenSheet = new CSSStyleSheet();
  readonly #lastMenu = signal<{ id: string; list: MenuList | undefined }>();
  #styled?: { columns: readonly Column[]; sheet?: CSSStyleSheet };
  #stopGestures?: () => void;

  arrange(columns: readonly Column[]): readonly Column[] {
    return this.#arrangement.apply(columns);
  }

  header({ id }: Column): unknown {
    const { host, locale, locked } = this.grid;
    if (locked.value || !this.#arrangement.has(id)) return nothing;
    // Both are for the pointer. As buttons, they would be read out with every cell of the column.
    return html`<i
        class="tool menu-tool ${this.#menuOf(id) ? 'open' : ''}"
        part="menu-button"
        aria-hidden="true"
        title=${translate(messages.columnMenu(), locale)}
        >${renderIcon(host, 'ellipsis-vertical', '')}</i
      ><i class="grip" part="resize-handle" aria-hidden="true"></i>`;
  }

  render(): TemplateResult {
    return html`<div class="visually-hidden" role="status">${this.#arrangement.announcement.value}</div>
      <div class="column-menu"></div>`;
  }

  hostUpdate(): void {
    const columns = this.grid.columns.all;
    const sheet = adoptSheet(this.grid.host.shadowRoot!, this.#frozenSheet);
    if (columns === this.#styled?.columns && sheet === this.#styled.sheet) return;
    this.#styled = { columns, sheet };
    sheet?.replaceSync(frozenRules(columns));
  }

  hostUpdated(): void {
    const { host, scroller, columns } = this.grid;
    if (!host.isConnected) return;
    this.#stopGestures ??= onContextGesture(scroller.querySelector('.head')!, ({ origin }) => {
      const position = this.grid.positionOf(origin);
      return this.#openMenu(position && columns.all[position[1]]);
    });
  }

  hostDisconnected(): void {
    this.#stopGestures?.();
    this.#stopGestures = undefined;
  }

  revealed(cell: HTMLElement): void {
    uncover(this.grid, cell);
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const column = position?.[0] === HEADER ? this.grid.columns.all[position[1]] : undefined;
    if (!this.#isFree(column)) return false;
    if (event.type === 'keydown') return this.#onKey(event as KeyboardEvent, column);
    const target = event.target as Element;
    const onGrip = target.matches('.grip');
    const onMenu = !!target.closest('.menu-tool');
    if (event.type === 'pointerdown') this.#onPress(event as PointerEvent, column, onGrip);
    else if (event.type === 'dblclick' && onGrip) this.#arrangement.fit(column.id);
    else if (event.type === 'click' && onMenu && !this.#menuOf(column.id)) this.#openMenu(column);
    else if (event.type === 'click' && onMenu) this.#menuOf(column.id)?.collapse();
    return onGrip || onMenu;
  }

  /** A column's menu, while that is open. Observable. */
  #menuOf(id: string): MenuList | undefined {
    const last = this.#lastMenu.value;
    return last?.id === id && last.list?.open ? last.list : undefined;
  }

  #isFree(column: Column | undefined): column is Column {
    return !!column && !this.grid.host.lockColumns && this.#arrangement.has(column.id);
  }

  #onPress(event: PointerEvent, column: Column, onGrip: boolean): void {
    // A finger on a header scrolls. It moves columns through the menu.
    const drag = onGrip ? dragWidth : event.pointerType === 'touch' ? undefined : dragColumn;
    drag?.(event, this.grid, this.#arrangement, column);
  }

  #onKey(event: KeyboardEvent, column: Column): boolean {
    const { altKey, shiftKey, ctrlKey, metaKey } = event;
    const { id } = column;
    const key = logicalKey(event, this.grid.host);
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (ctrlKey || metaKey || altKey === shiftKey) return false;
    if (step && altKey) this.#arrangement.resize(id, this.#arrangement.widthOf(id) + step * STEP);
    else if (step) this.#arrangement.step(id, step);
    else if (altKey && key === 'ArrowDown') this.#openMenu(column);
    else return false;
    event.preventDefault();
    return true;
  }

  #openMenu(column: Column | undefined): boolean {
    if (!this.#isFree(column)) return false;
    const { id } = column;
    this.grid.features.open(menu, async ({ showMenu }) => {
      this.#lastMenu.value = { id, list: await showMenu(this.grid, this.#arrangement, id) };
    });
    return true;
  }
}
