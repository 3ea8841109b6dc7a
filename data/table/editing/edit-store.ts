import { Failure } from '../../../core/failure.js';
import { Revision } from '../../../core/signals.js';
import { allAgree } from '../../../core/wait-until.js';
import type { TableView } from '../table-view.js';
import { messages } from './messages.js';
import { Overlay } from './overlay.js';
import { inverseOf, isSame, valueIn, withValues, type Applied, type Patch } from './patch.js';
import type { RowIds } from './row-ids.js';

export type EditCause = 'edit' | 'paste' | 'clear' | 'fill' | 'undo' | 'redo';

/** What an edit does to one row. */
export interface RowChange<Row = object> {
  /** A copy with the new values. */
  readonly row: Row;
  readonly previous: Row;
  /** The fields that differ. */
  readonly fields: readonly string[];
}

/** Stores a row in which `fields` have changed. It may call `stored` early, if it has more to do after that. */
export type SaveRow = (row: object, fields: readonly string[], stored: () => void) => Promise<unknown>;

export interface EditHost {
  readonly ids: RowIds;
  view(): TableView;
  /** Shows new rows in the place of those with these keys. */
  replace(rows: ReadonlyMap<unknown, object>): void;
  /** Tells the application, before anything changes. Gives the work that has to succeed, or false for a veto. */
  announce(changes: readonly RowChange[], cause: EditCause): readonly PromiseLike<unknown>[] | false;
  /** What stores the rows of an edit that is made now, if anything does. */
  saver(): SaveRow | undefined;
  /** While the rows are known to be out of date: resolves when newer ones are there, or have failed to load. */
  renewal?(): Promise<unknown> | undefined;
}

export interface Outcome {
  readonly saved: readonly Applied[];
  /** These were rolled back, because of `error`. */
  readonly unsaved: readonly Applied[];
  readonly error?: unknown;
}

/** An edit that can be taken back and made again. Each of those is a commit of its own. */
export interface EditStep {
  readonly outcome: Promise<Outcome>;
  undo(): Promise<Outcome> | undefined;
  redo(): Promise<Outcome> | undefined;
}

/** The patches of one edit that are not stored yet, by row. */
type Commit = Map<unknown, Applied>;

/** Shows edits at once, has them stored one after another, and rolls back those that fail. It mutates no row. */
export class EditStore {
  readonly #host: EditHost;
  /** The oldest first. */
  readonly #pending: Commit[] = [];
  readonly #outcomes = new WeakMap<Commit, Promise<Outcome>>();
  readonly #overlay: Overlay;
  readonly #revision = new Revision();
  #turn: Promise<Outcome> = Promise.resolve({ saved: [], unsaved: [] });

  constructor(host: EditHost) {
    this.#host = host;
    this.#overlay = new Overlay(host.ids);
  }

  /** Whether a cell shows a value that is not stored yet. Observable. */
  isSaving(id: unknown, field: string): boolean {
    this.#revision.track();
    return this.#pending.some((commit) => commit.get(id)?.fields.includes(field));
  }

  /** Whether any edit is not stored yet. */
  get isBusy(): boolean {
    return this.#pending.length > 0;
  }

  /** The outcome of the last edit that is not stored yet, among those of these rows. */
  outcomeFor(ids: readonly unknown[]): Promise<Outcome> | undefined {
    const commit = this.#pending.findLast((patches) => ids.some((id) => patches.has(id)));
    return commit && this.#outcomes.get(commit);
  }

  /** To be called whenever the table may have new rows. It writes those edits into them that they are too old to have. */
  catchUp(): void {
    const missing = this.#overlay.missing(this.#pending);
    if (missing.length) this.#write(missing);
  }

  /** Gives nothing if nothing would change, and throws a `Failure` for a veto. The outcome never rejects. */
  commit(patches: readonly Patch[], cause: EditCause): EditStep | undefined {
    this.catchUp();
    const applied = this.#differences(patches);
    if (!applied.length) return undefined;
    // An undo does not wait for the save, or it would overwrite what the user enters meanwhile.
    let standing: readonly Applied[] = applied;
    const outcome = this.#apply(applied, cause);
    void outcome.then(({ saved }) => {
      standing = saved;
    });
    return {
      outcome,
      undo: () => this.commit(standing.map(inverseOf), 'undo')?.outcome,
      redo: () => this.commit(standing, 'redo')?.outcome,
    };
  }

  #apply(applied: Applied[], cause: EditCause): Promise<Outcome> {
    const changes = applied.map(({ row, fields, values }) => ({
      row: withValues(row, fields, values),
      previous: row,
      fields,
    }));
    const before = this.#host.ids.rows;
    const work = this.#host.announce(changes, cause);
    if (!work) throw new Failure(messages.refused());
    // A listener may have set rows of its own.
    if (this.#host.ids.rows === before) this.#show(changes);
    else this.#write(applied);

    const save = this.#host.saver();
    if (!save && !work.length && !this.#pending.length) return Promise.resolve({ saved: applied, unsaved: [] });
    const awaited = allAgree(work);
    // It may reject before its turn.
    awaited.catch(() => {});
    if (work.length || !save) for (const patch of applied) this.#overlay.markSent(patch);
    const commit = new Map(applied.map((patch) => [patch.id, patch]));
    this.#pending.push(commit);
    this.#revision.bump();
    this.#turn = this.#turn.then(() => this.#store(applied, awaited, save));
    this.#outcomes.set(commit, this.#turn);
    return this.#turn;
  }

  /** What the patches change in the rows as they are now. A row that has gone is left out. */
  #differences(patches: readonly Patch[]): Applied[] {
    const rows = this.#host.ids.find(patches.map(({ id }) => id));
    const { partial } = this.#host.view();
    return patches.flatMap(({ id, row: seen, fields, values }) => {
      const row = rows.get(id) ?? (partial ? seen : undefined);
      if (!row) return [];
      const previous = fields.map((field) => valueIn(row, field));
      const differs = (_: unknown, at: number) => !isSame(previous[at], values[at]);
      if (!fields.some(differs)) return [];
      return {
        id,
        row,
        fields: fields.filter(differs),
        values: values.filter(differs),
        previous: previous.filter(differs),
      };
    });
  }

  #show(changes: readonly Omit<RowChange, 'fields'>[]): void {
    const view = this.#host.view();
    for (const { row, previous } of changes) this.#host.ids.inherit(previous, row);
    if (changes.length) this.#host.replace(new Map(changes.map(({ row, previous }) => [view.keyOf(previous), row])));
  }

  #write(patches: readonly Patch[]): void {
    const differences = this.#differences(patches);
    this.#show(differences.map(({ row, fields, values }) => ({ row: withValues(row, fields, values), previous: row })));
  }

  async #store(applied: Applied[], agreed: Promise<boolean>, save?: SaveRow): Promise<Outcome> {
    const commit = this.#pending[0]!;
    const markStored = (patch: Applied) => {
      if (commit.delete(patch.id)) this.#overlay.markStored(patch);
    };
    let count = 0;
    try {
      if (!(await agreed)) throw new Failure(messages.refused());
      // The whole row is sent, so an old one would take back what another action has just saved.
      const renewal = save && this.#host.renewal?.();
      if (renewal) await renewal;
      this.catchUp();
      const rows = this.#host.ids.find(applied.map(({ id }) => id));
      for (const patch of applied) {
        if (save) {
          this.#overlay.markSent(patch);
          await save(this.#asOf(patch, rows.get(patch.id) ?? patch.row), patch.fields, () => markStored(patch));
        }
        markStored(patch);
        count++;
      }
      return { saved: applied, unsaved: [] };
    } catch (error) {
      this.#rollBack(applied.slice(count));
      return { saved: applied.slice(0, count), unsaved: applied.slice(count), error };
    } finally {
      this.#pending.shift();
      this.#revision.bump();
    }
  }

  /** The edits of a row that wait behind the one being stored. */
  #after(id: unknown): Applied[] {
    return this.#pending.slice(1).flatMap((commit) => commit.get(id) ?? []);
  }

  /** A row with this patch, and without the later ones, which may yet fail. */
  #asOf({ id, fields, values }: Applied, row: object): object {
    const earlier = this.#after(id).reduceRight((row, later) => withValues(row, later.fields, later.previous), row);
    return withValues(earlier, fields, values);
  }

  /** A cell that has been changed again since stays as it is. */
  #rollBack(failed: readonly Applied[]): void {
    this.catchUp();
    const rows = this.#host.ids.find(failed.map(({ id }) => id));
    const restoring = failed.map(({ id, row, fields, values, previous }) => {
      const current = rows.get(id);
      // A later edit is sent with its own copy of the row, if the table has dropped that by then.
      for (const later of this.#after(id)) later.row = withValues(later.row, fields, previous);
      const ours = fields.map((field, at) => {
        const next = this.#after(id).find((later) => later.fields.includes(field));
        if (next) next.previous[next.fields.indexOf(field)] = previous[at];
        return !next && (!current || isSame(valueIn(current, field), values[at]));
      });
      const isOurs = (_: unknown, at: number) => ours[at];
      return {
        id,
        row: withValues(row, fields, values),
        fields: fields.filter(isOurs),
        values: previous.filter(isOurs),
      };
    });
    this.#write(restoring);
  }
}
