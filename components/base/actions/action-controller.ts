import type { Context } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Action } from '../../../actions/action.js';
import { page } from '../../../actions/page.js';
import type { ActionRepository } from '../../../actions/repository.js';
import type { ActionResult, ShortcutHint } from '../../../actions/types.js';
import { unknownName } from '../../../core/diagnostics.js';
import { effect, signal } from '../../../core/signals.js';
import { spendGesture } from '../dom/gestures.js';
import { Consumer } from '../element/context.js';
import { reportIfLasting } from '../element/mistakes.js';

/** The context through which `<g-action-scope>` provides its repository. */
export const actionsContext = Symbol.for('guiraffe.actionsContext') as Context<symbol, ActionRepository>;

export interface ActionHost extends ReactiveElement {
  /** The name of the action to follow. It has to be a reactive property. */
  action?: string;
  payload?: unknown;
}

/** Binds an element to the action that its `action` property names, and updates it whenever that action changes. */
export class ActionController implements ReactiveController {
  readonly #host: ActionHost;
  readonly #name = signal('');
  #scope?: Consumer<ActionRepository>;
  #stop?: () => void;

  constructor(host: ActionHost) {
    this.#host = host;
    host.addController(this);
  }

  /** The repository of the nearest scope, or the page's. `undefined` until the action model has loaded. Observable. */
  get repository(): ActionRepository | undefined {
    // Asked on first need, so that a control with no action sends no context request.
    this.#scope ??= new Consumer(this.#host, actionsContext);
    return this.#scope.value ?? page.root.value;
  }

  /** `undefined` while the host names no action, or one that does not exist yet. Observable. */
  get action(): Action | undefined {
    const name = this.#name.value;
    return name ? this.repository?.find(name) : undefined;
  }

  /** Whether the host names an action that is disabled, has only locked forms, or does not exist yet. Observable. */
  get disabled(): boolean {
    return !!this.#name.value && (!this.action?.enabled || this.action.isLocked);
  }

  /** The action's shortcut as the platform writes it, and for `aria-keyshortcuts`. Observable. */
  get shortcut(): ShortcutHint | undefined {
    return this.action?.shortcutHint;
  }

  /**
   * Runs the action with the host as its source. The payload is the host's `payload`, unless one is given. A double
   * click or a held key runs it once, unless it counts each press, as `undo` does. A second click
   * flips a toggle back, as it does a native checkbox.
   */
  async execute(event?: Event, payload = this.#host.payload): Promise<ActionResult> {
    this.hostUpdate();
    const flipsBack = this.action?.checked !== undefined && event?.type === 'click' && (event as UIEvent).detail > 0;
    if (event && !this.action?.countsEachPress && !flipsBack) spendGesture();
    return (await this.action?.execute(payload, { event, source: this.#host })) ?? { status: 'blocked' };
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    this.#name.value = this.#host.action ?? '';
    if (this.#host.action && this.#host.isConnected) this.#stop ??= effect(() => this.#follow());
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  #follow(): void {
    const name = this.#name.value;
    const { action } = this;
    action?.track();
    this.#host.requestUpdate();
    if (!name || action) return;
    reportIfLasting(
      this.#host,
      () => name === this.#host.action && !this.action && unknownName('action', name, this.repository?.names ?? []),
    );
  }
}

/** A toast floats outside the scope of its action, so an element of it answers for that scope itself. */
export function standInScope(element: HTMLElement, repository: Action['repository']): void {
  element.addEventListener('context-request', (event) => {
    if (event.context !== actionsContext) return;
    event.stopPropagation();
    event.callback(repository);
  });
}
