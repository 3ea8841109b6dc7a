import { defineMessages, type Message } from '../../core/i18n/messages.js';
import type { Entry } from '../../data/tree/node-outline.js';
import type { Destination } from '../../data/tree/tree-edits.js';
import type { OwnItem } from '../base/overlay/own-menu.js';

const messages = defineMessages('tree', {
  moveUp: 'Move up',
  moveDown: 'Move down',
  moveInto: 'Move into “{label}”',
  moveOut: 'Move out of “{label}”',
  cut: 'Cut',
  paste: 'Paste',
});

/** What can be done with the nodes that a menu is for. */
export interface Moves {
  /** Where Alt and this arrow key would take them. */
  step(key: string): Destination | undefined;
  accepts(destination: Destination): boolean;
  move(destination: Destination): unknown;
  cut(): void;
  /** It is missing unless what has been cut can be put down here. */
  readonly paste?: () => void;
}

/** The items of a node's Move menu: all that the keys can do. */
export function moveItems({ parent }: Entry, moves: Moves): (OwnItem | null)[] {
  const item = (label: Message, destination: Destination | undefined): OwnItem => ({
    label,
    disabled: !destination || !moves.accepts(destination),
    run: () => moves.move(destination!),
  });
  const inward = moves.step('ArrowRight');
  return [
    item(messages.moveUp(), moves.step('ArrowUp')),
    item(messages.moveDown(), moves.step('ArrowDown')),
    ...(inward && moves.accepts(inward) ? [item(messages.moveInto({ label: inward.parent!.node.label }), inward)] : []),
    ...(parent ? [item(messages.moveOut({ label: parent.node.label }), moves.step('ArrowLeft'))] : []),
    null,
    { label: messages.cut(), run: moves.cut },
    { label: messages.paste(), disabled: !moves.paste, run: () => moves.paste?.() },
  ];
}
