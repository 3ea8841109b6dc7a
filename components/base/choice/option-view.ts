import { html, nothing, render, type ReactiveElement } from 'lit';
import { signal, untracked } from '../../../core/signals.js';
import type { Option, OptionList } from '../../../data/options/option-list.js';
import { OptionRows } from '../../../data/options/option-rows.js';
import { check } from '../../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../element/icons.js';
import { VirtualScroll } from '../collection/virtual-scroll.js';

export interface OptionViewOptions {
  /** The options that are shown. */
  list(): OptionList;
  isSelected(option: Option): boolean;
  /** How many options there are, if not all are loaded; -1 if that is unknown. */
  size?(): number;
  /** One of the last rows is in view. */
  nearEnd?(): void;
}

/** How many rows count as the last ones. */
const LOOK_AHEAD = 10;

/** A virtual list cannot nest its rows in groups, so assistive technology hears of a group from each of its options. */
function paintHeading(row: HTMLElement, label: string): void {
  Object.assign(row, { id: '', role: null, className: 'heading', part: 'group-label', ariaHidden: true });
  render(label, row);
}

/** The rows of a list of options, with the active one that the keys move. The focus itself stays on the control. */
export class OptionView {
  readonly #host: ReactiveElement;
  readonly #options: OptionViewOptions;
  readonly #active = signal(-1);
  readonly #virtual: VirtualScroll;
  #lastRows?: OptionRows;

  constructor(host: ReactiveElement, options: OptionViewOptions) {
    this.#host = host;
    this.#options = options;
    this.#virtual = new VirtualScroll(host, {
      count: () => this.#rows.count,
      pinned: () => this.#rows.rowOf(this.activeIndex),
      createRow: () => document.createElement('div'),
      renderRow: (row, place) => {
        const content = this.#rows.at(place);
        if (typeof content === 'string') paintHeading(row, content);
        else this.#paint(row, content);
      },
    });
  }

  /** -1 for none. Observable. */
  get activeIndex(): number {
    return this.#options.list().options[this.#active.value] ? this.#active.value : -1;
  }

  get active(): Option | undefined {
    return this.#options.list().options[this.activeIndex];
  }

  /** For `aria-activedescendant`. */
  get activeId(): string | typeof nothing {
    return this.activeIndex < 0 ? nothing : `option-${this.activeIndex}`;
  }

  /** Makes a row the active one. With `block`, it scrolls there too. */
  activate(index: number, block?: 'nearest' | 'center'): void {
    this.#active.value = index;
    // The first option brings its heading into view.
    if (block) this.#virtual.scrollToIndex(index > 0 ? this.#rows.rowOf(index) : 0, block);
  }

  /** The index of the enabled option that an event came from, or -1. */
  indexOf(event: Event): number {
    const index = this.#rows.at(this.#virtual.indexOf(event));
    return typeof index === 'string' || this.#options.list().options[index]?.disabled === true ? -1 : index;
  }

  /** The enabled option that a key moves to; `undefined` if it is not a key that moves. */
  destination(key: string): number | undefined {
    const list = this.#options.list();
    const from = this.activeIndex;
    const page = this.#virtual.pageSize;
    const moves: Record<string, [number, 1 | -1]> = {
      ArrowDown: [from + 1, 1],
      ArrowUp: [from < 0 ? Infinity : from - 1, -1],
      PageDown: [from + page, 1],
      PageUp: [from - page, -1],
      Home: [0, 1],
      End: [Infinity, -1],
    };
    return moves[key] && list.enabledFrom(...moves[key]);
  }

  get #rows(): OptionRows {
    const list = this.#options.list();
    if (this.#lastRows?.list !== list) this.#lastRows = new OptionRows(list);
    return this.#lastRows;
  }

  #paint(row: HTMLElement, index: number): void {
    const { options } = this.#options.list();
    const option = options[index]!;
    const selected = this.#options.isSelected(option);
    Object.assign(row, {
      id: `option-${index}`,
      role: 'option',
      className: `option${index === this.activeIndex ? ' active' : ''}${option.group ? ' grouped' : ''}`,
      ariaHidden: null,
      ariaDescription: option.group || null,
      part: selected ? 'option selected' : 'option',
      ariaSelected: selected,
      ariaDisabled: option.disabled || null,
      ariaPosInSet: index + 1,
      ariaSetSize: this.#options.size?.() ?? options.length,
    });
    if (index >= options.length - LOOK_AHEAD) untracked(() => this.#options.nearEnd?.());
    const description = option.description ? html`<span class="description">${option.description}</span>` : nothing;
    render(
      html`${renderIcon(this.#host, option.icon, 'option-icon')}<span>${option.label}</span>${description}${renderGlyph(check, 'option-check')}`,
      row,
    );
  }
}
