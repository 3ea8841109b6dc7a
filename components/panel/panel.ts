import { html, nothing, type PropertyValues, type ReactiveElement, type TemplateResult } from 'lit';
import { signal } from '../../core/signals.js';
import { chevronRight } from '../../theme/lucide.js';
import { commands, type Commands } from '../base/element/commands.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import { Persistence } from '../base/element/persistence.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { disclose } from '../base/field/form/native-submission.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { styles } from './panel.styles.js';

/** The other panels of a panel's group that are open. */
function openRivalsOf(panel: GPanel): GPanel[] {
  if (!panel.group) return [];
  const panels = (panel.getRootNode() as ParentNode).querySelectorAll('g-panel');
  return [...panels].filter((other) => other !== panel && other.group === panel.group && !other.collapsed);
}

function foldRivals(panel: GPanel): void {
  if (!panel.collapsed) for (const rival of openRivalsOf(panel)) rival.collapse();
}

/** Before its first update a panel is only being set up. */
function onCollapsedChange(panel: ReactiveElement): void {
  if (panel.hasUpdated) foldRivals(panel as GPanel);
}

/**
 * A box with a title, which may fold away. An error in a field inside opens it.
 *
 * Its state, for expressions: `collapsed`. Its commands: `expand`, `collapse`, `toggle`.
 *
 * @tag g-panel
 * @slot - The content. Its children follow each other, and a table, tree or layout takes the room that is left.
 * @slot actions - Controls beside the title.
 * @csspart header - The row of the title.
 * @csspart label - The title.
 * @csspart icon - The icon before it.
 * @csspart toggle-icon - The arrow of a panel that can collapse.
 * @csspart body - The box round the content, which scrolls.
 * @cssstate collapsed - It is folded away.
 * @fires g-toggle - The user, a command or a method has folded or unfolded it; `detail` has `collapsed`.
 */
export class GPanel extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];

  /** Its title and its name. */
  @property({ text: true }) label = '';

  /** The name of an icon. */
  @property() icon = '';

  /** The title's level as a heading. */
  @property({ attribute: 'heading-level', oneOf: ['1', '2', '3', '4', '5', '6'] }) headingLevel = '2';

  /** The title is a button that folds it away. */
  @property({ type: Boolean }) collapsible = false;

  /** Of the panels with one `group`, one is open at a time. They can collapse, even without `collapsible`. */
  @property() group = '';

  /** Whether a panel that can collapse has. The attribute does not follow. */
  @property({ type: Boolean, onChange: onCollapsedChange }) collapsed = false;

  /** Leaves no room round the content, and takes the frame off a table or tree in it. */
  @property({ type: Boolean }) flush = false;

  /** A key under which it remembers whether it is collapsed. */
  @property() persist = '';

  /** What expressions can read. */
  readonly state: { readonly collapsed: boolean } = publishState({
    collapsed: () => this.#folded.value,
  });

  readonly #folded = signal(false);
  /** The group in which it has taken its place. */
  #joined = '';
  readonly #memory = new Persistence(
    this,
    'panel',
    ({ collapsed }) => typeof collapsed === 'boolean' && (this.collapsed = collapsed),
  );

  /** @internal */
  get [commands](): Commands {
    return {
      expand: () => this.expand(),
      collapse: () => this.collapse(),
      toggle: () => this.#fold(!this.collapsed),
    };
  }

  /** @internal */
  [disclose](): void {
    this.#fold(false);
    this.performUpdate();
  }

  /** Unfolds it. */
  expand(): void {
    this.#fold(false);
  }

  /** Folds it away, if it can collapse. */
  collapse(): void {
    this.#fold(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#joined = '';
  }

  get #canFold(): boolean {
    return this.collapsible || !!this.group;
  }

  /** As with `<details name>`, a newcomer gives way to the panel that is open already. */
  #join(): void {
    this.#joined = this.group;
    if (openRivalsOf(this).some((rival) => rival.#joined === this.group)) this.collapsed = true;
  }

  #fold(collapsed: boolean): void {
    if (!this.#canFold || collapsed === this.collapsed) return;
    this.collapsed = collapsed;
    if (!this.hasUpdated) foldRivals(this);
    this.#memory.save({ collapsed });
    this.emit('g-toggle', { collapsed });
  }

  protected override update(changes: PropertyValues): void {
    if (this.isConnected && this.#joined !== this.group) this.#join();
    this.#folded.value = this.#canFold && this.collapsed;
    this.setState('collapsed', this.#folded.value);
    super.update(changes);
  }

  protected override render(): TemplateResult {
    const folded = this.#folded.value;
    const title = html`${renderIcon(this, this.icon)}<span part="label">${this.label}</span>`;
    const toggle = html`<button aria-expanded=${!folded} aria-controls="body" @click=${() => this.#fold(!folded)}>
      ${renderGlyph(chevronRight, 'toggle-icon')}${title}
    </button>`;
    return html`<div
        class="header"
        part="header"
        ?hidden=${!this.label && !this.querySelector(':scope > [slot=actions]')}
      >
        ${this.label ? html`<div class="title" role="heading" aria-level=${this.headingLevel}>${this.#canFold ? toggle : title}</div>` : nothing}
        <slot name="actions" @slotchange=${() => this.requestUpdate()}></slot>
      </div>
      <div
        id="body"
        class=${this.flush ? 'flush' : ''}
        part="body"
        role="group"
        aria-label=${this.label || nothing}
        ?hidden=${folded}
      >
        <slot></slot>
      </div>`;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-toggle': CustomEvent<{ collapsed: boolean }>;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-panel': GPanel;
  }
}
