import { css, type PropertyValues } from 'lit';
import { parseExpression } from '../../actions/expressions/expression.js';
import { signal } from '../../core/signals.js';
import { isA } from '../../core/windows.js';
import { ActionController } from '../base/actions/action-controller.js';
import { BaseElement } from '../base/element/base-element.js';
import { evaluate } from '../base/element/expressions/expressions.js';
import { isComposing, isRepeat } from '../base/dom/keys.js';
import { property } from '../base/element/property.js';
import { followTarget } from '../base/element/target.js';
import { all, listen, watch } from '../base/element/watch.js';

const EVENT_DATA = ['type', 'detail', 'key', 'code', 'repeat', 'button', 'ctrlKey', 'shiftKey', 'altKey', 'metaKey'];

/** A condition that reads these decides for itself about held keys and double clicks. */
const COUNTS_REPEATS = /\bevent\.(repeat|detail)\b/;

const checkExpression = (source: string) => source && parseExpression(source);

/**
 * Runs an action when an event reaches another element. It shows nothing itself.
 *
 * Its expressions can read `event`: its `type`, `detail`, `key`, `code`, `repeat`, `button` and modifier keys.
 *
 * @tag g-trigger
 */
export class GTrigger extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The id of the element to listen to. Without it, that is the parent. */
  @property() for = '';

  /** The types of event, separated by spaces. */
  @property() on = 'click';

  /** The name of the action. */
  @property() action = '';

  /** An expression; events for which it is false are ignored. */
  @property({ check: checkExpression }) when = '';

  /** An expression that gives the payload, such as `event.detail`. */
  @property({ check: checkExpression }) payload = '';

  /** Cancels each event that starts the action. */
  @property({ type: Boolean, attribute: 'prevent-default' }) preventDefault = false;

  readonly #binding = new ActionController(this);
  readonly #target = signal<Element>();
  readonly #types = signal('');

  constructor() {
    super();
    followTarget(this, (target) => {
      this.#target.value = target;
      return () => (this.#target.value = undefined);
    });
    watch(this, () => {
      const target = this.#target.value;
      const types = this.#types.value.split(/[\s,]+/).filter(Boolean) as (keyof HTMLElementEventMap)[];
      return target && all(...types.map((type) => listen(target, type, (event) => this.#onEvent(event, target))));
    });
  }

  protected override update(changes: PropertyValues): void {
    this.#types.value = this.on ?? '';
    super.update(changes);
  }

  #onEvent(event: Event, source: Element): void {
    const { action } = this.#binding;
    if (!action?.enabled || this.misconfigured || (isA(event, KeyboardEvent) && isComposing(event))) return;
    const locals = { event: Object.fromEntries(EVENT_DATA.map((name) => [name, event[name as keyof Event]])) };
    if (this.when && !evaluate(this, this.when, locals)) return;
    if (this.preventDefault) event.preventDefault();
    if (isRepeat(event) && !COUNTS_REPEATS.test(this.when) && !action.countsEachPress) return;
    void action.execute(this.payload ? evaluate(this, this.payload, locals) : undefined, { event, source });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-trigger': GTrigger;
  }
}
