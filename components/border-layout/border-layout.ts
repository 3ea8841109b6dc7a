import { html, type TemplateResult } from 'lit';
import { unknownName } from '../../core/diagnostics.js';
import { parseLength } from '../../core/layout-tracks.js';
import { reportMistake } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './border-layout.styles.js';

const EDGES = ['north', 'south', 'west', 'east'] as const;
type Edge = (typeof EDGES)[number];

/** `grid-template-areas`, in which each corner goes to the one of its two edges that comes first. */
function areasOf(order: readonly string[]): string {
  const rank = (edge: Edge) => (order.includes(edge) ? order.indexOf(edge) : Infinity);
  const corner = (row: Edge, column: Edge) => (rank(column) < rank(row) ? column : row);
  const line = (row: Edge) => `"${corner(row, 'west')} ${row} ${corner(row, 'east')}"`;
  return `${line('north')} "west center east" ${line('south')}`;
}

/**
 * Edges of their own size round a centre that takes the rest. The edge that comes first in the markup owns a corner.
 * West and east swap in right-to-left text. Several children of one region follow each other.
 *
 * @tag g-border-layout
 * @slot - The centre.
 * @slot north - The top edge.
 * @slot south - The bottom edge.
 * @slot west - The edge at the start of the line.
 * @slot east - The edge at the end of the line.
 * @csspart grid - The grid.
 */
export class GBorderLayout extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** The room between an edge that is there and the centre: px, in, cm or dlu. */
  @property({ check: parseLength }) gap = '0';

  /** The room round it all. */
  @property({ check: parseLength }) padding = '0';

  /** Makes it as high as the window, for the frame of an application. */
  @property({ type: Boolean }) viewport = false;

  protected override render(): TemplateResult {
    const order = [...this.children].map(({ slot }) => slot);
    const stray = order.find((name) => name && !(EDGES as readonly string[]).includes(name));
    if (stray) reportMistake(this, unknownName('slot', stray, EDGES));
    this.setState('viewport', this.viewport);
    const [padding, gap] = [parseLength(this.padding ?? '0'), parseLength(this.gap ?? '0')];
    const style = `grid-template-areas:${areasOf(order)};padding:${padding};--_gap:${gap}`;
    const hasSides = order.includes('west') || order.includes('east');
    const isFlush = this.viewport && !hasSides && parseFloat(padding) === 0 && parseFloat(gap) === 0;
    return html`<div part="grid" class=${isFlush ? 'flush' : ''} .style=${style} @slotchange=${this.#onChildren}>
      <slot name="north"></slot><slot name="west"></slot><slot class="center"></slot><slot name="east"></slot
      ><slot name="south"></slot>
    </div>`;
  }

  #onChildren(): void {
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-border-layout': GBorderLayout;
  }
}
