import { css, html } from 'lit';
import { computed, untracked } from '../../core/signals.js';
import type { Entry } from '../../data/tree/node-outline.js';
import { completed, mixedAbove, withChecked } from '../../data/tree/tree-checks.js';
import type { TreeModel } from '../../data/tree/tree-model.js';
import { check, minus } from '../../theme/lucide.js';
import * as t from '../../theme/tokens.js';
import { adoptSheet } from '../base/dom/sheets.js';
import { renderGlyph } from '../base/element/icons.js';
import type { TreeParts } from './feature.js';

const styles = css`
  .check {
    display: grid;
    flex: none;
    place-items: center;
    width: ${t.rem(1)};
    height: ${t.rem(1)};
    margin-inline-end: ${t.gap(2)};
    border: 1px solid #0000;
    border-radius: calc(${t.radius} / 1.5);
    background: ${t.accentFill};
    color: ${t.textOnFill};
  }
  .check .icon {
    width: ${t.rem(0.75)};
    height: ${t.rem(0.75)};
    stroke-width: 3.5;
  }
  [aria-checked='false'] > .check {
    border-color: ${t.borderStrong};
    background: ${t.surface};
  }
  [aria-checked='false'] > .check > * {
    display: none;
  }
`;

/** `selection-mode="checkbox"`. The selection is every node that is checked, branches included. */
export class Checking {
  readonly #model: TreeModel;
  readonly #find = (id: Entry['node']['id']) => this.#model.entryOf(id);
  readonly #mixed = computed(() => mixedAbove(this.#model.selection.keys, this.#find));
  readonly #completed = computed(() => completed(this.#model.selection.keys, this.#find));

  constructor({ host, model }: TreeParts) {
    this.#model = model;
    adoptSheet(host.shadowRoot!, styles);
  }

  /** Checks what is below a checked node: after the application has set the selection, or children have arrived. */
  complete(): void {
    const keys = this.#completed.value;
    untracked(() => this.#model.selection.set(keys));
  }

  /** Flips entries as one, with what the filter leaves below them, and says whether that changed anything. */
  toggle(entries: readonly Entry[]): boolean {
    const model = this.#model;
    const { selection } = model;
    const set = (on: boolean) =>
      selection.set(withChecked(selection.keys, entries, on, (entry) => model.childrenOf(entry)));
    // A branch that is mixed only because of hidden nodes has nothing left to check.
    return set(true) || set(false);
  }

  checkedOf(entry: Entry): boolean | 'mixed' {
    return this.#model.selection.has(entry.node.id) || (this.#mixed.value.has(entry) && 'mixed');
  }

  render(entry: Entry): unknown {
    return html`<span class="check" part="check"
      >${renderGlyph(this.checkedOf(entry) === 'mixed' ? minus : check, 'check-icon')}</span
    >`;
  }
}
