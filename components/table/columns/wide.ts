import { computed, signal } from '../../../core/signals.js';
import { windowOf } from '../../../core/windows.js';
import type { Column } from './columns.js';
import type { TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { MAX_PLAIN_COLUMNS } from '../rows.js';

/** Pixels beyond each side of the viewport whose columns are rendered too. */
const OVERSCAN = 200;

/**
 * Renders only the columns in view, with the frozen ones, the cursor's, and those that may decide how high a row is.
 * The header keeps all its cells.
 */
export default class Wide extends Feature implements TableFeature {
  readonly #first = signal(0);
  readonly #last = signal(MAX_PLAIN_COLUMNS - 1);
  /** Where each column ends. */
  #ends: number[] = [];
  #measured?: readonly Column[];
  #observer?: ResizeObserver;

  readonly #cursor = computed(() => this.grid.navigation.cursor[1]);

  readonly #rendered = computed(() => {
    const { all } = this.grid.columns;
    if (all.length <= MAX_PLAIN_COLUMNS) return undefined;
    const [first, last, cursor] = [this.#first.value, this.#last.value, this.#cursor.value];
    const lastFrozen = all.findLastIndex(({ frozen }) => frozen);
    const { features } = this.grid;
    const heights = features.first('measurer') && features.loaded('heights');
    const staysRendered = (at: number) => at <= lastFrozen || at === cursor || heights?.dependsOn(all[at]!);
    return [...all.keys()].filter((at) => staysRendered(at) || (at >= first && at <= last));
  });

  get renderedColumns(): readonly number[] | undefined {
    return this.#rendered.value;
  }

  hostUpdated(): void {
    const { host, scroller, columns } = this.grid;
    if (!host.isConnected) return;
    if (!this.#observer) {
      this.#observer = new (windowOf(host).ResizeObserver)(() => this.#measure());
      this.#observer.observe(scroller);
      this.#observer.observe(scroller.querySelector('.head')!);
      scroller.addEventListener('scroll', this);
    }
    if (columns.all !== this.#measured) this.#measure();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  revealed(): void {
    this.handleEvent();
  }

  handleEvent(): void {
    const { scrollLeft, clientWidth } = this.grid.scroller;
    if (!clientWidth) return;
    const start = Math.abs(scrollLeft);
    const indexAt = (position: number) => this.#ends.findLastIndex((end) => end <= position) + 1;
    this.#first.value = indexAt(start - OVERSCAN);
    this.#last.value = indexAt(start + clientWidth + OVERSCAN);
  }

  #measure(): void {
    const { scroller, columns } = this.grid;
    let end = 0;
    this.#measured = columns.all;
    this.#ends = [...scroller.querySelectorAll('[part=header-cell]')].map((cell) => {
      return (end += parseFloat(getComputedStyle(cell).width) || 0);
    });
    this.handleEvent();
  }
}
