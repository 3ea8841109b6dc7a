import { html, nothing, type TemplateResult } from 'lit';
import { localeOf } from '../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../core/i18n/messages.js';
import { windowOf } from '../../core/windows.js';
import { isRtl } from '../base/dom/dom.js';
import { followDrag, type DragOptions } from '../base/dom/drag.js';
import { isFreeKey, logicalKey } from '../base/dom/keys.js';
import { assignSlots, floatingChildren, MANUAL_SLOTS, placedChildren } from '../base/dom/manual-slots.js';
import { outerBox } from '../base/dom/scale.js';
import { reportMistake } from '../base/element/mistakes.js';
import { Persistence } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { whileConnected } from '../base/element/watch.js';
import { onContextGesture, type Gesture } from '../base/overlay/context-gestures.js';
import { withOwnMenu } from '../base/overlay/lazy-own-menu.js';
import { descriptionOf } from '../base/overlay/tooltips.js';
import { checkPosition, cssOf, pixelsOf, positionOf } from './position.js';
import { styles } from './splitter.styles.js';

const messages = defineMessages('splitter', { label: 'Resize', move: 'Move' });

const STEP = 16;

/**
 * Two children with a divider that the user moves: by dragging, through its context menu, or with the arrow keys, Home
 * and End. Enter or a double click goes to `min` and back.
 *
 * @tag g-splitter
 * @slot - The two panes.
 * @csspart divider - The divider.
 * @fires g-position-change - The user has moved the divider; `detail` has `position`.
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

  /** A key under which it remembers its position. */
  @property() persist = '';

  readonly #memory = new Persistence(
    this,
    'splitter',
    ({ position }) => typeof position === 'string' && (this.position = position),
  );
  /** Where it was before it went to `min`. */
  #before?: string;

  constructor() {
    super();
    assignSlots(this, [], () => {
      const [first, ...rest] = placedChildren(this);
      if (rest.length > 1) reportMistake(this, 'A splitter takes two children. Nest another for more.');
      return [first ? [first] : [], [...rest, ...floatingChildren(this)]];
    });
    whileConnected(this, () => {
      const observer = new (windowOf(this).ResizeObserver)(() => this.#describe());
      observer.observe(this);
      return () => observer.disconnect();
    });
  }

  /** @internal */
  protected override get describesItself(): boolean {
    return true;
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #total(): number {
    return this.#vertical ? this.clientHeight : this.clientWidth;
  }

  get #pixels(): number {
    return this.#within(pixelsOf(this.position, this.#total));
  }

  #within(pixels: number): number {
    const total = this.#total;
    return Math.min(Math.max(pixelsOf(this.min, total), Math.min(pixels, pixelsOf(this.max, total))), total);
  }

  #moveTo(pixels: number): void {
    this.position = positionOf(this.#within(pixels), this.#total, this.position);
  }

  #commit(from: string): void {
    const { position } = this;
    if (position === from) return;
    this.#memory.save({ position });
    this.emit('g-position-change', { position });
  }

  #toggle(): void {
    const from = this.position;
    if (this.#pixels > this.#within(0) + 1) {
      this.#before = from;
      this.#moveTo(0);
    } else this.#moveTo(pixelsOf(this.#before ?? '50%', this.#total));
    this.#commit(from);
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const from = this.position;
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
    const from = this.position;
    const pixels = this.#pixels;
    const sign = isRtl(this) ? -1 : 1;
    return {
      area: this,
      threshold: 0,
      move: ({ dx, dy }) => this.#moveTo(pixels + (this.#vertical ? dy : sign * dx)),
      end: (dropped) => {
        if (dropped) this.#commit(from);
        else this.position = from;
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

  protected override render(): TemplateResult {
    const size = `min(clamp(${[this.min, this.position, this.max].map(cssOf).join()}), 100% - 1px)`;
    return html`<div class="frame ${this.orientation}" .style=${`--_size:${size}`}>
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
