import type { HistoryStep, UndoHistory } from '../../../actions/history.js';
import type { ActionRepository } from '../../../actions/repository.js';
import { actions } from '../../../actions/root.js';
import { unknownName } from '../../../core/diagnostics.js';
import { Failure, reasonOf } from '../../../core/failure.js';
import { translate } from '../../../core/i18n/messages.js';
import { untracked } from '../../../core/signals.js';
import { askListeners, type WaitUntil } from '../../../core/wait-until.js';
import {
  EditStore,
  inverseOf,
  type EditCause,
  type Outcome,
  type RowChange,
} from '../../../data/table/editing/edit-store.js';
import { messages } from '../../../data/table/editing/messages.js';
import type { Patch } from '../../../data/table/editing/patch.js';
import type { RowIds } from '../../../data/table/editing/row-ids.js';
import { actionsContext } from '../../base/actions/action-controller.js';
import { Consumer } from '../../base/element/context.js';
import { reportIfLasting } from '../../base/element/mistakes.js';
import { watch, whileConnected } from '../../base/element/watch.js';
import type { Grid } from '../grid.js';

export interface EditEventDetail<Row = object> {
  readonly cause: EditCause;
  readonly changes: readonly RowChange<Row>[];
  /** The edit is rolled back if the promise gives `false` or rejects. Call it during the event. */
  readonly waitUntil: WaitUntil;
}

/** A failure that the action has put before the user already. */
class Announced extends Failure {}

/** Where edits meet the application: the `g-edit` event, the `edit-action`, and the history of the scope. */
export class Saving {
  readonly store: EditStore;
  readonly #grid: Grid;
  readonly #scope: Consumer<ActionRepository>;
  readonly #histories = new Set<UndoHistory>();
  readonly #steps = new WeakSet<HistoryStep>();
  #checkedName = '';

  constructor(grid: Grid, ids: RowIds) {
    const { host } = grid;
    this.#grid = grid;
    this.#scope = new Consumer(host, actionsContext);
    this.store = new EditStore({
      ids,
      view: () => grid.sync().view,
      replace: (rows) => grid.replaceRows(rows),
      announce: (changes, cause) => this.#announce(changes, cause),
      saver: () => (host.editAction ? this.#saveWith.bind(this, this.#repository, host.editAction) : undefined),
    });
    // Controls for `undo` and `redo` need their actions before the first edit.
    watch(host, () => {
      const repository = this.#repository;
      untracked(() => repository.history);
    });
    // Steps outlast a move, but must not keep a table alive that has gone.
    whileConnected(host, () => () => queueMicrotask(() => host.isConnected || this.#forgetSteps()));
  }

  /** Reports an `edit-action` that stays unknown. */
  checkName(): void {
    const { host } = this.#grid;
    const name = host.editAction;
    if (!name || name === this.#checkedName) return;
    this.#checkedName = name;
    const isWrong = () => name === host.editAction && !this.#repository.has(name);
    reportIfLasting(host, () => isWrong() && unknownName('action', name, this.#repository.names));
  }

  /** Commits patches as one step of the history. Throws a `Failure` for a veto. */
  commit(patches: readonly Patch[], cause: 'edit' | 'paste' | 'clear'): Promise<Outcome> | undefined {
    const outcome = this.store.commit(patches, cause);
    if (!outcome) return undefined;
    const { history } = this.#repository;
    // Recorded at once, so that an undo during a slow save does not take back the step before.
    const step: HistoryStep = {
      label: translate(messages[`${cause}Step`](), this.#grid.locale),
      undo: async () => this.#replay((await outcome).saved.map(inverseOf), 'undo'),
      redo: async () => this.#replay((await outcome).saved, 'redo'),
    };
    this.#steps.add(step);
    this.#histories.add(history);
    history.record(step);
    void outcome.then(({ saved }) => saved.length || history.forget((other) => other === step));
    return outcome;
  }

  get #repository(): ActionRepository {
    return this.#scope.value ?? actions;
  }

  #forgetSteps(): void {
    for (const history of this.#histories) history.forget((step) => this.#steps.has(step));
    this.#histories.clear();
  }

  async #replay(patches: readonly Patch[], cause: EditCause): Promise<void> {
    const { unsaved, error } = (await this.store.commit(patches, cause)) ?? {};
    if (unsaved?.length) throw error instanceof Announced ? new DOMException(error.message, 'AbortError') : error;
  }

  #announce(changes: readonly RowChange[], cause: EditCause): PromiseLike<unknown>[] | false {
    const { proceed, work } = askListeners(this.#grid.host, 'g-edit', { cause, changes });
    return proceed && work;
  }

  async #saveWith(repository: ActionRepository, name: string, row: object): Promise<void> {
    const action = repository.find(name);
    const result = await action?.execute(row, { source: this.#grid.host });
    if (result?.status === 'done') return;
    if (result && 'error' in result) throw new Announced(reasonOf(result.error), { cause: result.error });
    throw new Failure((!action?.enabled && action?.disabledReason) || messages.refused());
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-edit': CustomEvent<EditEventDetail>;
  }
}
