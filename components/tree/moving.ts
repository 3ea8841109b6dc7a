import { html, nothing } from 'lit';
import { page } from '../../actions/page.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { reasonOf } from '../../core/failure.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import { signal } from '../../core/signals.js';
import { isUnloaded, type Entry, type NodeId } from '../../data/tree/node-outline.js';
import { indexAfterMove, isContainer, move, outermost, type Destination } from '../../data/tree/tree-edits.js';
import { gripVertical } from '../../theme/lucide.js';
import { approved } from '../../core/wait-until.js';
import { isCommand } from '../base/collection/collection-gestures.js';
import { logicalKey } from '../base/dom/keys.js';
import { adoptSheets } from '../base/dom/sheets.js';
import { renderGlyph } from '../base/element/icons.js';
import { listen } from '../base/element/watch.js';
import { withOwnMenu } from '../base/overlay/lazy-own-menu.js';
import { Dragging } from './dragging.js';
import { moveStyles } from './editing.styles.js';
import type { TreeFeature, TreeMove, TreeParts } from './feature.js';
import { moveItems } from './move-menu.js';
import { entryIn } from './rows.js';

const messages = defineMessages('tree', {
  movedInto: 'Moved to position {position} in {parent}.',
  movedToTop: 'Moved to position {position} at the top level.',
  notMoved: 'It cannot be moved there.',
  move: 'Move',
  moveFailed: 'The move failed',
});

/** Moves nodes: by drag, by the menu of their handle, with Alt and the arrow keys, or by cut and paste. */
export class Moving implements TreeFeature {
  readonly #parts: TreeParts;
  readonly #dragging: Dragging;
  /** Dragged or cut. */
  readonly #lifted = signal<ReadonlySet<NodeId>>(new Set());
  readonly #news = signal<Message | string>('');

  constructor(parts: TreeParts) {
    this.#parts = parts;
    adoptSheets(parts.host.shadowRoot!, moveStyles);
    this.#dragging = new Dragging(parts, {
      begin: (entry) => this.#lift(this.#togetherWith(entry)),
      accepts: (destination) => !!this.#describe(this.#liftedEntries, destination),
      end: (destination) => this.#putDown(destination),
    });
    listen(parts.host.shadowRoot!, 'click', ({ target }) => this.#onClick(target as Element));
  }

  onKey(event: KeyboardEvent, entry: Entry): boolean {
    if (!this.#parts.host.movable) return false;
    const isHolding = this.#lifted.value.size > 0;
    if (event.altKey && event.key.startsWith('Arrow')) {
      const entries = this.#togetherWith(entry);
      void this.#move(entries, this.#stepFrom(entries, logicalKey(event, this.#parts.host)));
    } else if (isCommand(event, 'x')) this.#lift(this.#togetherWith(entry));
    else if (isHolding && isCommand(event, 'v')) this.#putDown(this.#pasteTarget(entry));
    else if (isHolding && event.key === 'Escape') this.#putDown();
    else return false;
    return true;
  }

  decorate(row: HTMLElement, entry: Entry): undefined {
    const spot = this.#dragging.spot.value;

    row.dataset.move = spot?.entry === entry ? spot.side : this.#lifted.value.has(entry.node.id) ? 'moving' : '';
  }

  /** The handle is for the pointer. As a button, it would be read out with every node. */
  renderTool(): unknown {
    const { host } = this.#parts;
    if (!host.movable) return nothing;
    return html`<span class="grip" part="grip" aria-hidden="true" title=${translate(messages.move(), localeOf(host))}
      >${renderGlyph(gripVertical, '')}</span
    >`;
  }

  render(): unknown {
    return html`<div class="visually-hidden" role="status">
      ${translate(this.#news.value, localeOf(this.#parts.host))}
    </div>`;
  }

  get #liftedEntries(): Entry[] {
    return [...this.#lifted.value].flatMap((id) => this.#parts.model.entryOf(id) ?? []);
  }

  #onClick(target: Element): void {
    const anchor = target.closest('.grip');
    const entry = entryIn(anchor?.closest('.row'));
    if (!anchor || !entry) return;
    withOwnMenu(({ showOwnMenu }) => {
      const entries = this.#togetherWith(entry);
      const here = this.#pasteTarget(entry);
      const held = this.#liftedEntries;
      const items = moveItems(entries[0] ?? entry, {
        step: (key) => this.#stepFrom(entries, key),
        accepts: (destination) => !!this.#describe(entries, destination),
        move: (destination) => this.#move(entries, destination),
        cut: () => this.#lift(entries),
        paste: held.length && this.#describe(held, here) ? () => this.#putDown(here) : undefined,
      });
      return showOwnMenu(this.#parts.host, { label: `${entry.node.label}`, items, anchor });
    });
  }

  #pasteTarget(entry: Entry): Destination {
    return isContainer(entry) ? { parent: entry } : this.#after(entry);
  }

  #lift(entries: readonly Entry[]): void {
    this.#lifted.value = new Set(entries.map(({ node }) => node.id));
  }

  #putDown(destination?: Destination): void {
    if (destination) void this.#move(this.#liftedEntries, destination);
    this.#lift([]);
  }

  /** A selected node takes the rest of the selection that is shown with it. */
  #togetherWith(entry: Entry): Entry[] {
    const { model } = this.#parts;
    if (!model.selection.has(entry.node.id)) return [entry];
    return outermost([...model.selection.keys].filter((id) => model.indexOf(id) >= 0).map((id) => model.require(id)));
  }

  #sibling(entry: Entry, offset: number): Entry | undefined {
    return this.#parts.model.childrenOf(entry.parent)![entry.position + offset];
  }

  #after(entry: Entry): Destination {
    return { parent: entry.parent, before: this.#sibling(entry, 1) };
  }

  #stepFrom(entries: readonly Entry[], key: string): Destination | undefined {
    const [first, last] = [entries[0]!, entries.at(-1)!];
    const [previous, next] = [this.#sibling(first, -1), this.#sibling(last, 1)];
    if (key === 'ArrowUp') return previous && { parent: first.parent, before: previous };
    if (key === 'ArrowDown') return next && this.#after(next);
    if (key === 'ArrowRight') return previous && { parent: previous };
    return first.parent && this.#after(first.parent);
  }

  /** The move, if it is possible and allowed. */
  #describe(entries: readonly Entry[], destination: Destination): TreeMove | undefined {
    const index = indexAfterMove(this.#parts.model, entries, destination);
    const described = { nodes: entries.map(({ node }) => node), parent: destination.parent?.node ?? null, index };
    return index >= 0 && (this.#parts.host.canMove?.(described) ?? true) ? described : undefined;
  }

  async #move(entries: readonly Entry[], destination: Destination | undefined): Promise<void> {
    const { host, model, virtual } = this.#parts;
    const target = destination?.parent;
    this.#news.value = '';
    if (target && isUnloaded(target)) await model.load(target);
    const described = destination && !(target && isUnloaded(target)) && this.#describe(entries, destination);
    try {
      if (!described || !(await approved(host, 'g-move', described)))
        return void (this.#news.value = messages.notMoved());
      const { nodes, parent, index } = described;
      // The application may have put in new nodes meanwhile.
      const ids = nodes.map(({ id }) => id).filter((id) => model.entryOf(id));
      if (ids.length && (!parent || model.entryOf(parent.id))) move(model, ids, parent?.id, index);
      virtual.scrollToIndex(model.currentIndex);
      this.#news.value = (parent ? messages.movedInto : messages.movedToTop)({
        position: index + 1,
        parent: parent?.label,
      });
    } catch (error) {
      await page.presenter?.showFailure(messages.moveFailed(), reasonOf(error));
    }
  }
}
