import { css, type PropertyValues } from 'lit';
import { CONCURRENCY, type Action } from '../../actions/action.js';
import { checkFollowers } from '../../actions/run/followers.js';
import { actions } from '../../actions/root.js';
import type { ActionResult, Concurrency } from '../../actions/types.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { reasonOf, translate } from '../../core/i18n/messages.js';
import { batch, signal, untracked } from '../../core/signals.js';
import { ENCTYPES, type Enctype } from '../../remote/body.js';
import { checkTimeout, DEFAULT_TIMEOUT_MS } from '../../remote/silence.js';
import { actionsContext } from '../base/actions/action-controller.js';
import { BaseElement } from '../base/element/base-element.js';
import { Consumer } from '../base/element/context.js';
import { reportIfLasting, reportMistake } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { publishState } from '../base/element/state.js';
import { appearanceOf, behaviourOf, checkedOf } from './declaration.js';
import { mistakeInCommand } from '../base/actions/invoke.js';

/**
 * Declares an action in the nearest scope, for as long as it is connected. It shows nothing itself.
 *
 * Its state, for expressions: `enabled`, `checked`, `running`, `progress`, `result` (what the last run that succeeded
 * gave), `error` (why the last run failed).
 *
 * @tag g-action
 * @fires g-action - A run begins. Cancelable; `detail` has `name`, `payload` and `waitUntil`.
 * @fires g-action-error - A run has failed. Cancel it to suppress the toast; `detail` has `name` and `error`.
 */
export class GAction extends BaseElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The name that controls refer to. */
  @property() name = '';
  /** What controls show. Defaults to the name. */
  @property({ text: true }) label = '';
  /** The name of an icon. */
  @property() icon = '';
  /** The tooltip of its controls. */
  @property({ text: true }) tooltip = '';
  /** `Mod+S`, a chord such as `g i`, or several, separated by a comma and a space. */
  @property() shortcut = '';
  /** The letter that picks it in an open menu. */
  @property() mnemonic = '';
  /** The groups that it is in, separated by spaces or commas. */
  @property() groups = '';
  /** Disables it. */
  @property({ type: Boolean }) disabled = false;
  /** Shown on its controls while it is disabled. */
  @property({ attribute: 'disabled-reason', text: true }) disabledReason = '';
  /** The heading of the toast for a failure. */
  @property({ attribute: 'error-message', text: true }) errorMessage = '';
  /** Makes it a toggle: each run flips it. */
  @property({ type: Boolean }) toggle = false;
  /** Makes it a toggle that starts checked. */
  @property({ type: Boolean }) checked = false;
  /** Actions with the same radio group uncheck each other. */
  @property({ attribute: 'radio-group' }) radioGroup = '';
  /** What a start does while it is still running. */
  @property({ oneOf: CONCURRENCY }) concurrency: Concurrency = 'ignore';

  /** An expression; the action is disabled while it is false. */
  @property({ attribute: 'enabled-when' }) enabledWhen = '';
  /** An expression; its controls are hidden while it is false. */
  @property({ attribute: 'visible-when' }) visibleWhen = '';
  /** An expression that says whether it is checked. */
  @property({ attribute: 'checked-when' }) checkedWhen = '';
  /** An expression that gives the payload, unless a form or the control does. */
  @property() payload = '';
  /** A question to ask first. `{…}` inserts an expression, which may read `payload`. */
  @property({ text: true }) confirm = '';
  /** A toast after success. `{…}` inserts an expression, which may read `result` and `payload`. */
  @property({ attribute: 'success-message', text: true }) successMessage = '';
  /** An expression for a list. The action runs once for each `item` of it, and is disabled while it is empty. */
  @property() each = '';
  /** Actions to run, in order, after success. */
  @property() then = '';
  /** What is disabled while it runs, as in `action:save, actiongroup:edit, comp:name`. `!` inverts an item. */
  @property() disables = '';
  /** What is enabled after each run, written as `disables` is. */
  @property() enables = '';

  /** `METHOD url`: sends the payload there. `{…}` inserts an expression, which may read `payload`. */
  @property() request = '';
  /** Takes the place of `request` when the action's form holds a stored record. A `PATCH` sends only what has changed. */
  @property({ attribute: 'update-request' }) updateRequest = '';
  /** How `request` sends its body. One with a file is always sent as `multipart/form-data`. */
  @property({ oneOf: ENCTYPES }) enctype: Enctype = 'application/json';
  /** Other origins that `request` may address, separated by spaces. */
  @property({ attribute: 'allow-origin' }) allowOrigin = '';
  /** For how many milliseconds a request may make no progress; 0 for no limit. */
  @property({ type: Number, check: checkTimeout }) timeout = DEFAULT_TIMEOUT_MS;
  /** A command for the element that `commandfor` names, such as `reload` or `show-modal`. */
  @property() command = '';
  /** The id of the element that takes `command`, or several, separated by spaces. */
  @property() commandfor = '';
  /** Navigates there. `{…}` inserts an expression; `javascript:` and `data:` are refused. */
  @property() href = '';
  /** Where `href` opens, such as `_blank`. */
  @property() target = '';

  readonly #scope = new Consumer(this, actionsContext);
  readonly #action = signal<Action>();

  /** What expressions can read. */
  readonly state = publishState({
    enabled: () => !!this.action?.enabled,
    checked: () => !!this.action?.checked,
    running: () => !!this.action?.running,
    progress: () => this.action?.progress ?? null,
    result: (): unknown => this.action?.result ?? null,
    error: () => (this.action?.error === undefined ? null : translate(reasonOf(this.action.error), localeOf(this))),
  });

  /** The declared action, while the element is connected. */
  get action(): Action | undefined {
    return this.#action.value;
  }

  /** Runs the action, if it may run. */
  async execute(payload?: unknown): Promise<ActionResult> {
    this.performUpdate();
    return (await this.action?.execute(payload)) ?? { status: 'blocked' };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that the controls after it render only once, and a script can use it on the next line.
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const action = this.#action.peek();
    action?.repository.remove(action);
    // Kept for a microtask, so that a move within one scope keeps its state and its run.
    this.requestUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    const repository = this.isConnected ? (this.#scope.value ?? actions) : undefined;
    // Observed, so that its texts follow the language.
    void [this.label, this.tooltip, this.disabledReason, this.errorMessage, this.confirm, this.successMessage];
    // Observed, so that this declaration comes back when a later namesake leaves.
    const vacant = !!this.name && !repository?.own(this.name);
    untracked(() =>
      batch(() => {
        const previous = this.#action.value;
        try {
          if (previous?.repository !== repository || previous?.name !== this.name) {
            previous?.repository.remove(previous);
            this.#action.value = undefined;
            this.#action.value = repository?.add({ name: this.name });
          } else if (vacant) {
            repository?.restore(previous);
          }
          this.#configure(this.action !== previous || CHECKED_BY.some((name) => changes.has(name)));
        } catch (error) {
          this.action?.update({ enabled: () => false });
          reportMistake(this, error);
        }
      }),
    );
  }

  #configure(resetChecked: boolean): void {
    const { action } = this;
    if (!action) return;
    action.owner = this;
    action.update(appearanceOf(this));
    action.update({ ...behaviourOf(this), ...(resetChecked && checkedOf(this)) });
    if (this.misconfigured) action.update({ enabled: () => false });
    if (this.command || this.then) reportIfLasting(this, () => this.#lastingMistake());
  }

  #lastingMistake(): unknown {
    try {
      if (this.action) checkFollowers(this.action);
      return this.command && mistakeInCommand(this, this.command, this.commandfor);
    } catch (error) {
      return error;
    }
  }
}

const CHECKED_BY = ['checked', 'toggle', 'radioGroup', 'checkedWhen'];

declare global {
  interface HTMLElementTagNameMap {
    'g-action': GAction;
  }
}
