import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { onNextFrame, windowOf } from '../../core/windows.js';
import { isRtl } from '../base/dom/dom.js';
import { followDrag, type DragOptions } from '../base/dom/drag.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { assignSlots, floatingChildren, MANUAL_SLOTS, placedChildren } from '../base/dom/manual-slots.js';
import { outerBox } from '../base/dom/scale.js';
import { reportMistake } from '../base/element/mistakes.js';
import { Persistence, type Stored } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { whileConnected } from '../base/element/watch.js';
import { onContextGesture, type Gesture } from '../base/overlay/context-gestures.js';
import { withOwnMenu } from '../base/overlay/lazy-own-menu.js';
import { descriptionOf } from '../base/overlay/tooltips.js';
import { checkPosition, checkWidth, cssOf, pixelsOf, positionOf } from './position.js';
import { styles } from './splitter.styles.js';

const messages = defineMessages('splitter', { label: 'Resize', move: 'Move' });

const STEP = 16;

/**
 * Two children with a divider that the user moves: by dragging, through its context menu, or with the arrow keys, Home
 * and End. Enter or a double click goes to `min` and back. With `stack-below`, the panes stack where they have no room.
 *
 * @tag g-splitter
 * @slot - The two panes.
 * @csspart divider - The divider.
 * @cssstate stacked - It is narrower than `stack-below`.
 * @fires g-position-change - The user has moved the divider while it was not stacked; `detail` has `position`.
 */
export class GSplitter extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** The divider's name for assistive technology. */
  @property({ text: true }) label = '';

  /** `horizontal` sets the panes side by side. */
  @property({ oneOf: ['horizontal', 'vertical'] }) orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** The size of the first pane, as `30%` or `240px`. It keeps its unit. The attribute does not follow. */
  @property({ check: checkPosition }) position = '50%';

  /** The least size of the first pane. */
  @property({ check: checkPosition }) min = '0%';

  /** The greatest size of the first pane. */
  @property({ check: checkPosition }) max = '100%';

  /** A width, such as `640px`. While the splitter is narrower, its first pane stands above the second. */
  @property({ attribute: 'stack-below', check: checkWidth }) stackBelow = '';

  /** The height of the first pane while they are stacked. `min` and `max` do not apply. The attribute does not follow. */
  @property({ attribute: 'stacked-position', check: checkPosition }) stackedPosition = '35%';

  /** A key under which it remembers both positions. */
  @property() persist = '';

  readonly #memory = new Persistence(this, 'splitter', (data) => this.#restore(data));
  #stacked = false;
  /** The positions that the user has chosen. */
  #chosen: Stored = {};
  /** Where it was before it went to `min`. */
  readonly #before = { position: '50%', stackedPosition: '50%' };

  constructor() {
    super();
    assignSlots(this, [], () => {
      const [first, ...rest] = placedChildren(this);
      if (rest.length > 1) reportMistake(this, 'A splitter takes two children. Nest another for more.');
      return [first ? [first] : [], [...rest, ...floatingChildren(this)]];
    });
    whileConnected(this, () => {
      const observer = new (windowOf(this).ResizeObserver)(() => {
        this.#describe();
        // Stacking may change its height, which an observer must not do.
        if (this.#isNarrow !== this.#stacked) onNextFrame(this, () => this.requestUpdate());
      });
      observer.observe(this);
      return () => observer.disconnect();
    });
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical' || this.#stacked;
  }

  /** While it is hidden, it stays as it was. */
  get #isNarrow(): boolean {
    if (!this.stackBelow || this.orientation === 'vertical') return false;
    return this.clientWidth ? this.clientWidth < parseFloat(this.stackBelow) : this.#stacked;
  }

  /** The property that holds the position now. */
  get #key(): 'position' | 'stackedPosition' {
    return this.#stacked ? 'stackedPosition' : 'position';
  }

  get #limits(): [min: string, max: string] {
    return this.#stacked ? ['0%', '100%'] : [this.min, this.max];
  }

  get #total(): number {
    return this.#vertical ? this.clientHeight : this.clientWidth;
  }

  get #pixels(): number {
    return this.#within(pixelsOf(this[this.#key], this.#total));
  }

  #within(pixels: number): number {
    const total = this.#total;
    const [min, max] = this.#limits;
    return Math.min(Math.max(pixelsOf(min, total), Math.min(pixels, pixelsOf(max, total))), total);
  }

  #restore(data: Stored): void {
    this.#chosen = data;
    if (typeof data.position === 'string') this.position = data.position;
    if (typeof data.stackedPosition === 'string') this.stackedPosition = data.stackedPosition;
  }

  #moveTo(pixels: number): void {
    this[this.#key] = positionOf(this.#within(pixels), this.#total, this[this.#key]);
  }

  #commit(from: string): void {
    const position = this[this.#key];
    if (position === from) return;
    this.#chosen = { ...this.#chosen, [this.#key]: position };
    this.#memory.save(this.#chosen);
    if (!this.#stacked) this.emit('g-position-change', { position });
  }

  #toggle(): void {
    const from = this[this.#key];
    if (this.#pixels > this.#within(0) + 1) {
      this.#before[this.#key] = from;
      this.#moveTo(0);
    } else this.#moveTo(pixelsOf(this.#before[this.#key], this.#total));
    this.#commit(from);
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const from = this[this.#key];
    const step = event.shiftKey ? 4 * STEP : STEP;
    const [back, on] = this.#vertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const target = { [back]: this.#pixels - step, [on]: this.#pixels + step, Home: 0, End: Infinity }[
      logicalKey(event, this)
    ];
    if (target === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (target === undefined) return this.#toggle();
    this.#moveTo(target);
    this.#commit(from);
  }

  /** What follows the pointer, in a drag or after the menu's Move. */
  #gesture(): DragOptions {
    const from = this[this.#key];
    const pixels = this.#pixels;
    const sign = isRtl(this) ? -1 : 1;
    return {
      area: this,
      threshold: 0,
      move: ({ dx, dy }) => this.#moveTo(pixels + (this.#vertical ? dy : sign * dx)),
      end: (dropped) => {
        if (dropped) this.#commit(from);
        else this[this.#key] = from;
      },
    };
  }

  #onPress(press: PointerEvent): void {
    followDrag(press, this.#gesture());
  }

  #showMenu(divider: Element, { point }: Gesture): boolean {
    withOwnMenu(({ showOwnMenu, followAim }) => {
      const move = () => followAim(this, outerBox(divider), this.#gesture());
      const items = [{ label: messages.move(), run: move }];
      return showOwnMenu(this, { label: divider.ariaLabel!, items, anchor: divider, point });
    });
    return true;
  }

  /** Assistive technology is told shares, which a position in pixels only has once there is a size. */
  #describe(): void {
    const share = (pixels: number) => `${Math.round((pixels / (this.#total || 1)) * 100)}`;
    const now = share(this.#pixels);
    const percent = (Number(now) / 100).toLocaleString(localeOf(this), { style: 'percent' });
    const values = {
      ariaValueNow: now,
      // Orca reads no value from a separator, but it reads a description, and each change of it.
      ariaDescription: [percent, descriptionOf(this)].filter(Boolean).join('\n'),
      ariaValueMin: share(this.#within(0)),
      ariaValueMax: share(this.#within(Infinity)),
    };
    Object.assign(this.renderRoot.querySelector('.divider') ?? {}, values);
  }

  protected override willUpdate(): void {
    this.#stacked = this.#isNarrow;
    this.setState('stacked', this.#stacked);
  }

  protected override render(): TemplateResult {
    const [min, max] = this.#limits;
    const size = `min(clamp(${[min, this[this.#key], max].map(cssOf).join()}), 100% - 1px)`;
    return html`<div class="frame ${this.#vertical ? 'vertical' : 'horizontal'}" .style=${`--_size:${size}`}>
      <slot id="first"></slot>
      <div
        class="divider"
        part="divider"
        role="separator"
        tabindex="0"
        aria-controls="first"
        aria-label=${this.label || translate(messages.label(), localeOf(this))}
        aria-orientation=${this.#vertical ? nothing : 'vertical'}
        @keydown=${this.#onKey}
        @dblclick=${this.#toggle}
        @pointerdown=${this.#onPress}
      ></div>
      <slot></slot>
    </div>`;
  }

  protected override firstUpdated(): void {
    const divider = this.renderRoot.querySelector('.divider')!;
    onContextGesture(divider, (gesture) => this.#showMenu(divider, gesture));
  }

  protected override updated(): void {
    this.#describe();
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-position-change': CustomEvent<{ position: string }>;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-splitter': GSplitter;
  }
}
