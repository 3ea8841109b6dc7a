import { UsageError } from '../../../core/diagnostics.js';
import { Failure, reasonOf } from '../../../core/failure.js';
import { andThen, orElse, type MaybePromise } from '../../../core/maybe-async.js';
import { translate } from '../../../core/i18n/messages.js';
import { Newest } from '../../../core/newest.js';
import { signal, untracked } from '../../../core/signals.js';
import { runSliced, type SliceOptions } from '../../../core/slices.js';
import { isA } from '../../../core/windows.js';
import { copierOf, unguard } from '../../../data/table/clipboard/cell-text.js';
import { readTsv } from '../../../data/table/clipboard/tsv.js';
import type { CellRange, Rectangle } from '../../../data/table/editing/cell-range.js';
import { blockOf, patchesOf, type Block, type CellReader, type Sheet } from '../../../data/table/editing/fill.js';
import { messages } from '../../../data/table/editing/messages.js';
import type { Patch } from '../../../data/table/editing/patch.js';
import type { RowIds } from '../../../data/table/editing/row-ids.js';
import { amongData, shownDataOf } from '../../../data/table/editing/shown-data.js';
import { builtIns } from '../../../forms/registry.js';
import { checkRuleNames, messagesOf } from '../../base/field/field-rules.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Column } from '../columns/columns.js';
import type { CellInfo, CellPosition } from '../feature.js';
import { Feature, type Grid } from '../grid.js';
import { CellEditor } from './cell-editor.js';
import { CellRules } from './cell-rules.js';
import { Filling } from './filling.js';
import type { Notices } from './notices.js';
import { Saving } from './saving.js';

/** Cells are formatted and checked at once, so the rules that a column can name have to be there. */
export const prepare = (): Promise<unknown> => builtIns.load();

/** What changes a block of cells at once. */
type BlockCause = 'paste' | 'clear' | 'fill';

const REFUSALS = { paste: messages.notPasted, clear: messages.notCleared, fill: messages.notFilled };

function typesText(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  // AltGr is Ctrl and Alt on Windows, and Option types on a Mac.
  const composed = event.getModifierState('AltGraph') || (altKey && !ctrlKey && !/^[a-z\d]$/i.test(key));
  return (key === 'Dead' || /^\S$/u.test(key)) && !metaKey && (composed || !(ctrlKey || altKey));
}

/** All that changes cells. It loads with the first `editable` column. */
export class Edits extends Feature {
  readonly saving: Saving;
  readonly editor: CellEditor;
  readonly filling: Filling;
  /** How far a long paste has been checked. */
  readonly progress = signal<number>();
  readonly #checked = new WeakSet<object>();
  readonly #writing = new Newest();

  constructor(
    grid: Grid,
    readonly ids: RowIds,
    readonly notices: Notices,
    range: CellRange,
  ) {
    super(grid);
    this.saving = new Saving(grid, ids);
    this.editor = new CellEditor(this);
    this.filling = new Filling(this, range);
    grid.host.addController(this);
  }

  isEditable(column: Column | undefined): boolean {
    return !!column?.definition.editable && !!column.field && column.field !== this.grid.host.rowKey;
  }

  rulesOf(column: Column): CellRules {
    return new CellRules(column, this.grid.model.view.allRows);
  }

  /** The editable cell after or before the cursor, in reading order. Its row may not exist. */
  nextEditable(step: 1 | -1): CellPosition {
    const [row, column] = this.grid.navigation.cursor;
    const indexes = this.grid.columns.all.flatMap((other, index) => (this.isEditable(other) ? index : []));
    if (step < 0) indexes.reverse();
    const next = indexes.find((index) => (index - column) * step > 0);
    return next === undefined ? [row + step, indexes[0] ?? column] : [row, next];
  }

  /** Acts on a key or a double click on a cell. Returns false if it means nothing to editing. */
  handle(event: Event, position: CellPosition, range: Rectangle): boolean {
    const { editor, grid } = this;
    if (isA(event, KeyboardEvent) && this.filling.onKey(event, range)) return true;
    const column = grid.columns.all[position[1]];
    const row = grid.model.view.rowAt(position[0]);
    if (!row || !this.isEditable(column)) return false;
    if (!isA(event, KeyboardEvent)) return (editor.open(position, { caret: 'all' }), true);
    const { key } = event;
    const plain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
    const isTruth = () => this.rulesOf(column!).editorOf(row).tag === 'g-checkbox';
    if (plain && (key === 'F2' || key === 'Enter')) {
      if (!event.repeat) editor.open(position);
    } else if (plain && (key === 'Delete' || key === 'Backspace')) this.clear(range);
    else if (plain && key === ' ' && isTruth()) {
      if (!event.repeat) editor.toggle(position);
    } else if (typesText(event) && !isTruth()) {
      editor.open(position, { text: key === 'Dead' ? '' : key });
      // An accent goes on to the field, where it waits for its letter.
      if (key === 'Dead') return true;
    } else if (key !== 'Escape' || !editor.discard(position)) return false;
    event.preventDefault();
    return true;
  }

  paste(text: string, range: Rectangle): void {
    this.#write('paste', range, (options) => runSliced(readTsv(text), options));
  }

  /** Writes a text into each editable cell of a range. What `texts` throws is shown to the user. */
  fill(range: Rectangle, texts: () => Block['texts']): void {
    this.#write('fill', range, texts);
  }

  /** Empties the editable cells of a range. */
  clear(range: Rectangle): void {
    this.#write('clear', range, () => [['']]);
  }

  decorate(element: HTMLElement, cell: CellInfo): void {
    const { column } = cell;
    const id = this.ids.of(cell.row);
    const editable = this.isEditable(column);
    const editing = editable && !!this.editor.boxIn(cell);
    const unsaved = editing ? undefined : this.editor.unsavedTexts.get(id, column.id);
    const readOnly = editable ? 'false' : 'true';
    if (element.ariaReadOnly !== readOnly) element.ariaReadOnly = readOnly;
    if (unsaved || element.classList.contains('unsaved')) {
      const note =
        unsaved && messages.textNotSaved({ text: unsaved.text, label: column.label, reason: unsaved.problem });
      element.ariaDescription = note ? translate(note, this.grid.locale) : null;
    }
    element.classList.toggle('editing', editing);
    element.classList.toggle('unsaved', !!unsaved);
    element.classList.toggle('saving', this.saving.store.isSaving(id, column.field));
  }

  hostUpdate(): void {
    untracked(() => this.saving.store.catchUp());
  }

  /** Reports mistakes in the markup. */
  hostUpdated(): void {
    this.saving.checkName();
    for (const definition of this.grid.columns.declared) {
      const { element, editable, field, transform, validate } = definition;
      if (!element || !editable || this.#checked.has(definition)) continue;
      this.#checked.add(definition);
      if (field && field === this.grid.host.rowKey)
        reportMistake(element, new UsageError(`"${field}" is the "row-key", so it cannot be editable.`));
      checkRuleNames(element, Object.keys(messagesOf(element)), {
        transform: typeof transform === 'string' ? transform : '',
        validate: typeof validate === 'string' ? validate : '',
        validators: typeof validate === 'string' ? [] : [validate],
      });
    }
  }

  /** Text that a cell has already leaves it alone, so whole rows can be pasted back over read-only columns. */
  #readerOf(column: Column, cause: BlockCause): CellReader {
    const { field, label } = column;
    if (!this.isEditable(column)) {
      const copy = copierOf(column);
      const isHarmless = (text: string, value: unknown) => text === copy(value) || text === column.format(value);
      const parse = (text: string, row: object) =>
        cause !== 'paste' || isHarmless(text, column.read(row)) ? undefined : { problem: messages.readOnly() };
      return { field, label, parse };
    }
    const rules = this.rulesOf(column);
    const parse = (text: string, row: object) =>
      text === rules.copyOf(row) ? undefined : rules.parse(unguard(text), row);
    return { field, label, parse, check: rules.check };
  }

  #write(cause: BlockCause, range: Rectangle, read: (options: SliceOptions) => MaybePromise<Block['texts']>): void {
    const { grid, notices } = this;
    const { view } = grid.model;
    const target = amongData(range, view);
    if (!target) return this.#refuse(new Failure(messages.readOnly()), cause);
    const { signal } = this.#writing.start();
    const progress = (fraction: number | undefined) => {
      this.progress.value = fraction;
    };
    const options = { signal, progress };
    // Columns with no data take no part.
    const indexOf = (at: number) => grid.columns.all.slice(0, at).filter(({ field }) => field).length;
    const left = indexOf(range.left);
    const cells = { ...target, left, right: Math.max(left, indexOf(range.right + 1) - 1) };
    const { count, rowAt } = shownDataOf(view);
    const sheet: Sheet = {
      rowCount: count,
      columns: grid.columns.all.filter(({ field }) => field).map((column) => this.#readerOf(column, cause)),
      rowAt,
      idOf: (row) => this.ids.of(row),
    };
    notices.tidy();
    const check = () => andThen(read(options), (texts) => patchesOf(blockOf(texts, cells, sheet), sheet, options));
    const done = orElse(
      () =>
        andThen(check(), (patches) => {
          if (!signal.aborted) this.#commit(patches, cause);
        }),
      (error) => {
        if (!signal.aborted) this.#refuse(error, cause);
      },
    );
    void andThen(done, () => {
      if (!signal.aborted) progress(undefined);
    });
  }

  #refuse(error: unknown, cause: BlockCause): void {
    this.notices.show({
      message: REFUSALS[cause]({ reason: reasonOf(error) }),
    });
  }

  #commit(patches: readonly Patch[], cause: BlockCause): void {
    const outcome = this.saving.commit(patches, cause);
    this.editor.overwrite(patches);
    void outcome?.then(({ saved, unsaved, error }) => {
      if (!unsaved.length)
        return this.notices.say(messages.changed({ count: saved.reduce((sum, { fields }) => sum + fields.length, 0) }));
      this.notices.show({
        message: messages.rowsNotSaved({ count: unsaved.length, reason: reasonOf(error) }),
        retry: () =>
          orElse(
            () => this.#commit(unsaved, cause),
            (refusal) => this.#refuse(refusal, cause),
          ),
      });
    });
  }
}
