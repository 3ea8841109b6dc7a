import type { Action } from '../../../actions/action.js';
import type { HistoryStep, UndoHistory } from '../../../actions/history.js';
import type { ActionRepository } from '../../../actions/repository.js';
import { actions } from '../../../actions/root.js';
import type { RecordEdit, RecordSave } from '../../../actions/types.js';
import { unknownName } from '../../../core/diagnostics.js';
import { Failure, reasonOf } from '../../../core/failure.js';
import { translate } from '../../../core/i18n/messages.js';
import { isRepeat } from '../../../core/key-events.js';
import type { MaybePromise } from '../../../core/maybe-async.js';
import { hasRunSince, moment } from '../../../core/moments.js';
import { untracked, when } from '../../../core/signals.js';
import { askListeners, type WaitUntil } from '../../../core/wait-until.js';
import {
  EditStore,
  type EditCause,
  type Outcome,
  type RowChange,
  type SaveRow,
} from '../../../data/table/editing/edit-store.js';
import { messages } from '../../../data/table/editing/messages.js';
import { partOf, type Patch } from '../../../data/table/editing/patch.js';
import type { RowIds } from '../../../data/table/editing/row-ids.js';
import { actionsContext } from '../../base/actions/action-controller.js';
import { Consumer } from '../../base/element/context.js';
import { reportIfLasting } from '../../base/element/mistakes.js';
import { all, listen, watch, whileConnected } from '../../base/element/watch.js';
import type { Grid } from '../grid.js';

export interface EditEventDetail<Row = object> {
  readonly cause: EditCause;
  readonly changes: readonly RowChange<Row>[];
  /** The edit is rolled back if the promise gives `false` or rejects. Call it during the event. */
  readonly waitUntil: WaitUntil;
}

const CAPTURE = { capture: true };

/** A failure that the action has put before the user already. */
class Announced extends Failure {}

/** A row is a stored record, so an action with an `update-request` uses that. */
function editOf(row: object, fields: readonly string[]): RecordEdit {
  return {
    isNew: false,
    body: (extent) => (extent === 'changed' ? partOf(row, fields) : row),
    etagFor: () => undefined,
    answered: () => {},
  };
}

/** Fails an undo or a redo that was not stored. */
async function replayed(outcome: Promise<Outcome> | undefined): Promise<void> {
  const { unsaved, error } = (await outcome) ?? {};
  if (unsaved?.length) throw error instanceof Announced ? new DOMException(error.message, 'AbortError') : error;
}

/** Where edits meet the application: the `g-edit` event, the `edit-action`, and the history of the scope. */
export class Saving {
  readonly store: EditStore;
  readonly #grid: Grid;
  readonly #scope: Consumer<ActionRepository>;
  readonly #histories = new Set<UndoHistory>();
  readonly #steps = new WeakSet<HistoryStep>();
  readonly #ids: RowIds;
  #checkedName = '';
  /** When the load began that has brought the rows, and when the one under way did. */
  #askedAt = 0;
  #loadingSince?: number;

  constructor(grid: Grid, ids: RowIds) {
    const { host } = grid;
    this.#grid = grid;
    this.#ids = ids;
    this.#scope = new Consumer(host, actionsContext);
    this.store = new EditStore({
      ids,
      view: () => grid.sync().view,
      replace: (rows) => grid.replaceRows(rows),
      announce: (changes, cause) => this.#announce(changes, cause),
      saver: () => (host.editAction ? this.#saverFor(host.editAction) : undefined),
      renewal: () => (grid.loading && hasRunSince(this.#askedAt) ? when(() => !grid.loading) : undefined),
    });
    watch(host, () => {
      if (!grid.loading) this.#askedAt = this.#loadingSince ?? this.#askedAt;
      this.#loadingSince = grid.loading ? (this.#loadingSince ?? moment()) : undefined;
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
  commit(patches: readonly Patch[], cause: 'edit' | 'paste' | 'clear' | 'fill'): Promise<Outcome> | undefined {
    const edit = this.store.commit(patches, cause);
    if (!edit) return undefined;
    const { outcome } = edit;
    const { history } = this.#repository;
    // Recorded at once, so that an undo during a slow save does not take back the step before.
    const step: HistoryStep = {
      label: translate(messages[`${cause}Step`](), this.#grid.locale),
      undo: async () => replayed(edit.undo()),
      redo: async () => replayed(edit.redo()),
    };
    this.#steps.add(step);
    this.#histories.add(history);
    history.record(step);
    void outcome.then(({ saved }) => saved.length || history.forget((other) => other === step));
    return outcome;
  }

  /**
   * Waits until the rows that the user is at are stored, so that an action about them does not overtake their save. It
   * gives false if that fails. The next press ends the wait, since the action has to start before the selection changes.
   */
  awaitRowsAtHand(): MaybePromise<boolean> {
    const { host, model } = this.#grid;
    if (!this.store.isBusy) return true;
    const rows = [model.view.rowAt(model.cursorRow) ?? [], host.selection].flat();
    const outcome = this.store.outcomeFor(rows.map((row) => this.#ids.of(row)));
    if (!outcome) return true;
    return new Promise((resolve) => {
      const view = host.ownerDocument.defaultView!;
      const onPress = (event: Event) => isRepeat(event) || end(true);
      const stop = all(listen(view, 'pointerdown', onPress, CAPTURE), listen(view, 'keydown', onPress, CAPTURE));
      const end = (mayRun: boolean) => {
        stop();
        resolve(mayRun);
      };
      void outcome.then(({ unsaved }) => end(!unsaved.length));
    });
  }

  get #repository(): ActionRepository {
    return this.#scope.value ?? actions;
  }

  #forgetSteps(): void {
    for (const history of this.#histories) history.forget((step) => this.#steps.has(step));
    this.#histories.clear();
  }

  #announce(changes: readonly RowChange[], cause: EditCause): PromiseLike<unknown>[] | false {
    const { proceed, work } = askListeners(this.#grid.host, 'g-edit', { cause, changes });
    return proceed && work;
  }

  /** The action's address reads the page now. By the time that the row is sent, the user may have chosen another list. */
  #saverFor(name: string): SaveRow {
    const repository = this.#repository;
    const work = untracked(() => repository.find(name)?.behaviour.capture?.());
    return (row, fields, stored) =>
      this.#save(repository.find(name), { payload: row, edit: editOf(row, fields), work, stored });
  }

  async #save(action: Action | undefined, record: RecordSave): Promise<void> {
    const result = await action?.save(record, { source: this.#grid.host });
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
