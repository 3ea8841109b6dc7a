import { commitBeforeActions } from '../../../actions/open-editors.js';
import { Failure, reasonOf } from '../../../core/failure.js';
import { andThen, type MaybePromise } from '../../../core/maybe-async.js';
import { translate, type Message } from '../../../core/i18n/messages.js';
import { Newest, Run } from '../../../core/newest.js';
import { signal, untracked } from '../../../core/signals.js';
import { foldText } from '../../../core/text/fold-text.js';
import { isA } from '../../../core/windows.js';
import type { Option } from '../../../data/options/option-list.js';
import { UnsavedTexts } from '../../../data/table/editing/unsaved-texts.js';
import type { Checked } from '../../../data/table/editing/fill.js';
import { messages } from '../../../data/table/editing/messages.js';
import { withValues, type Patch } from '../../../data/table/editing/patch.js';
import { HEADER } from '../../../data/table/table-model.js';
import { isTab } from '../../base/dom/keys.js';
import { whileConnected } from '../../base/element/watch.js';
import type { Column } from '../columns/columns.js';
import type { CellInfo, CellPosition } from '../feature.js';
import type { Edits } from './edits.js';
import { FieldBox } from './field-box.js';
import type { Notice } from './notices.js';

/** A cell, by what it shows and not by where. `row` is as it was last seen. */
interface Target {
  readonly id: unknown;
  readonly row: object;
  readonly column: Column;
}

interface Session extends Target {
  readonly box: FieldBox;
  /** The text of the cell's own value. */
  readonly original: string;
  /** It began with a typed character, so the up and down arrows end it, as in a spreadsheet. */
  readonly typed: boolean;
}

/** The text of the option that a typed letter stands for, as in a select. */
function firstStartingWith(letter: string, options: readonly Option[]): string | undefined {
  const found = letter
    ? options.find(({ label, disabled }) => !disabled && foldText(label).startsWith(foldText(letter)))
    : undefined;
  return found?.value as string | undefined;
}

/** Edits one cell at a time. What is typed lives in `unsavedTexts`, where it stays until it is stored or discarded. */
export class CellEditor {
  readonly unsavedTexts = new UnsavedTexts();
  readonly #edits: Edits;
  readonly #session = signal<Session>();
  readonly #notices = new WeakMap<object, Notice>();
  #checking = new Newest();
  #caret?: 'end' | 'all';
  #hadFocus = false;

  constructor(edits: Edits) {
    this.#edits = edits;
    edits.grid.host.addController(this);
    const commit = (awaitsSaves: boolean) =>
      andThen(this.#commitForAction(), (mayRun) => mayRun && (!awaitsSaves || edits.saving.awaitRowsAtHand()));
    whileConnected(edits.grid.host, () => commitBeforeActions(commit));
  }

  /** The field of a cell that is being edited. Observable. */
  boxIn({ row, column }: CellInfo): HTMLElement | undefined {
    const session = this.#session.value;
    return session?.column.id === column.id && session.id === this.#edits.ids.of(row) ? session.box.element : undefined;
  }

  /** Starts with `text`, or else with the cell's unsaved text or its value. */
  open(position: CellPosition, { text: key, caret = 'end' }: { text?: string; caret?: 'end' | 'all' } = {}): void {
    const { grid, notices } = this.#edits;
    const target = this.#targetAt(position);
    const { id, row, column } = target;
    const rules = this.#edits.rulesOf(column);
    const original = rules.textOf(row);
    const editor = rules.editorOf(row);
    const text = editor.options && key !== undefined ? firstStartingWith(key, editor.options) : key;
    const unsaved = text === undefined ? this.unsavedTexts.get(id, column.id) : { text };
    // A check that is under way goes on, and commits the cell that was left.
    this.#checking = new Newest();
    notices.tidy();
    if (text !== undefined) this.#type(target, text);
    const box: FieldBox = new FieldBox({
      ...editor,
      label: column.label,
      locale: column.locale,
      text: unsaved?.text ?? original,
      onInput: (typed) => this.#type(target, typed),
      onKey: (event) => this.#onKey(event, session),
      onPick: () => this.#finish(session, grid.navigation.cursor),
      // A press on the scrollbar is no reason to stop.
      onLeave: (to) => (to === grid.scroller ? box.focus() : this.#session.peek() === session && this.#finish(session)),
    });
    const session: Session = { ...target, box, original, typed: text !== undefined && !editor.options };
    this.#session.value = session;
    grid.navigation.moveTo(position);
    // Renders at once: the next key must find the field, and a touch keyboard only opens during the gesture.
    grid.host.focus({ preventScroll: true });
    this.#caret = caret;
    this.#takeFocus(box);
  }

  /** Flips a yes-or-no cell. */
  toggle(position: CellPosition): void {
    const target = this.#targetAt(position);
    this.#type(target, String(this.#edits.rulesOf(target.column).textOf(target.row) !== 'true'));
    this.#submit(target, () => {});
  }

  /** Drops a cell's unsaved text. Returns false if it has none. */
  discard(position: CellPosition): boolean {
    const target = this.#targetAt(position);
    if (!this.unsavedTexts.get(target.id, target.column.id)) return false;
    this.#end(target);
    return true;
  }

  /** Drops the unsaved texts of cells that have been given other values. */
  overwrite(patches: readonly Patch[]): void {
    const { all } = this.#edits.grid.columns;
    for (const { id, row, fields } of patches) {
      if (!this.unsavedTexts.hasRow(id)) continue;
      for (const column of all) if (fields.includes(column.field)) this.#end({ id, row, column });
    }
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#session.peek()?.box.focused;
  }

  hostUpdated(): void {
    const { grid } = this.#edits;
    const session = this.#session.value;
    if (!session) return;
    const { box, id, column } = session;
    const problem = translate(this.unsavedTexts.get(id, column.id)?.problem ?? '', grid.locale);
    untracked(() => {
      if (box.element.isConnected) {
        box.mark(problem, grid.scroller);
        if (this.#caret || (this.#hadFocus && !box.focused)) this.#takeFocus(box);
      } else if (this.#hadFocus && this.#edits.ids.indexOf(id) < 0) this.#leaveHiddenRow();
      else if (this.#hadFocus) grid.navigation.cell?.focus({ preventScroll: true });
    });
  }

  /** The user may type on without looking, and must not overwrite the row that has taken its place. */
  #leaveHiddenRow(): void {
    const { grid, notices } = this.#edits;
    grid.navigation.moveTo([HEADER, grid.navigation.cursor[1]]);
    notices.show({ message: messages.rowHidden(), level: 'warning' });
  }

  #takeFocus(box: FieldBox): void {
    if (!box.element.isConnected) return;
    box.focus(this.#caret);
    this.#caret = undefined;
  }

  #targetAt([index, columnIndex]: CellPosition): Target {
    const { grid, ids } = this.#edits;
    const row = grid.model.view.rowAt(index)!;
    return { id: ids.of(row), row, column: grid.columns.all[columnIndex]! };
  }

  #type(target: Target, text: string): void {
    this.#checking.abort();
    this.#dropNotice(target);
    this.unsavedTexts.set(target.id, target.column.id, { text });
  }

  #dropNotice({ id, column }: Target): void {
    const unsaved = this.unsavedTexts.get(id, column.id);
    const notice = unsaved && this.#notices.get(unsaved);
    if (notice) this.#edits.notices.remove(notice);
  }

  #isOpen({ id, column }: Target): boolean {
    const session = this.#session.peek();
    return !!session && session.id === id && session.column.id === column.id;
  }

  #end(target: Target): void {
    const { navigation } = this.#edits.grid;
    this.#dropNotice(target);
    this.unsavedTexts.delete(target.id, target.column.id);
    if (!this.#isOpen(target)) return;
    const { box } = this.#session.peek()!;
    this.#checking.abort();
    this.#session.value = undefined;
    if (box.focused) navigation.cell?.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent, session: Session): void {
    const { key, shiftKey, altKey } = event;
    const isArrow = session.typed && !altKey && (key === 'ArrowUp' || key === 'ArrowDown');
    const [origin] = event.composedPath();
    const onButton = isA(origin, HTMLButtonElement) && origin.role !== 'combobox';
    if (key === 'Escape') this.#end(session);
    else if (isTab(event)) this.#finish(session, this.#edits.nextEditable(shiftKey ? -1 : 1), true);
    else if (isArrow || (key === 'Enter' && !onButton && !(shiftKey && session.box.multiline))) {
      const [row, column] = this.#edits.grid.navigation.cursor;
      this.#finish(session, [row + (shiftKey || key === 'ArrowUp' ? -1 : 1), column]);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** A text that is refused holds up only the shortcuts of a user who is still at it. */
  #commitForAction(): MaybePromise<boolean> {
    const session = this.#session.peek();
    if (!session) return true;
    const wasRefused = this.unsavedTexts.get(session.id, session.column.id)?.problem;
    if (wasRefused && !session.box.focused) return true;
    return andThen(this.#finish(session), () => !this.#isOpen(session) || !session.box.focused);
  }

  /** Commits, and then goes on to `next`. That is remembered by its row, since the commit may change the order. */
  #finish(session: Session, next?: CellPosition, reopen = false): MaybePromise<void> {
    const { grid, ids } = this.#edits;
    const text = this.unsavedTexts.get(session.id, session.column.id)?.text ?? session.original;
    // A row that moves to another group takes the cursor along.
    const regroups =
      text !== session.original && grid.model.view.shownData && grid.host.groupBy.includes(session.column.field);
    const row = next && (reopen || !regroups) ? this.#rowTowards(next[0]) : undefined;
    const id = row ? ids.of(row) : session.id;
    const proceed = () => {
      if (!next || !grid.host.shadowRoot!.activeElement || this.#session.peek()) return;
      const index = ids.indexOf(id);
      if (index < 0) return this.#leaveHiddenRow();
      const position: CellPosition = [index, next[1]];
      if (reopen && row) this.open(position, { caret: 'all' });
      else grid.navigation.moveTo(position);
      if (id !== session.id && !grid.host.checkboxes && grid.model.selection.pick(index, {})) grid.selected();
    };
    if (text !== session.original) return this.#submit(session, proceed);
    this.#end(session);
    proceed();
  }

  /** The data row at an index or, if a group's row is there, the next one on the way from the cursor. */
  #rowTowards(index: number): object | undefined {
    const { view, cursorRow } = this.#edits.grid.model;
    let at = index;
    while (view.kindAt(at) === 'group') at += index < cursorRow ? -1 : 1;
    return view.rowAt(at);
  }

  /** Checks an unsaved text and commits it. One that is refused stays, with the reason. */
  #submit(target: Target, proceed: () => void): MaybePromise<void> {
    const { ids, saving, notices, grid } = this.#edits;
    const { id, column } = target;
    const unsaved = this.unsavedTexts.get(id, column.id);
    if (!unsaved) return;
    const { text } = unsaved;
    const row = ids.find([id]).get(id) ?? (grid.model.view.partial ? target.row : undefined);
    if (!row) return this.#keep(target, text, messages.rowGone());
    const fields = [column.field];
    const rules = this.#edits.rulesOf(column);
    const parsed = rules.parse(text, row);
    // The check of a cell that is no longer open goes on beside that of the open one.
    const run = this.#isOpen(target) ? this.#checking.start() : new Run();
    const checked =
      (!parsed.problem && rules.check?.(parsed.value, withValues(row, fields, [parsed.value]), run.signal)) || parsed;
    return andThen(checked, ({ value, problem, warning }: Checked) => {
      if (run.aborted || this.unsavedTexts.get(id, column.id) !== unsaved) return;
      if (problem) return this.#keep(target, text, problem);
      try {
        void saving.commit([{ id, row, fields, values: [value] }], 'edit')?.then(({ unsaved, error }) => {
          if (unsaved.length) this.#keep(target, text, reasonOf(error), true);
        });
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        return this.#keep(target, text, error.reason);
      }
      this.#end(target);
      proceed();
      if (warning) notices.show({ message: warning, level: 'warning' });
    });
  }

  /** Keeps a text that was not taken. Unless its field is there to say why, a notice does. */
  #keep(target: Target, text: string, reason: Message | string, late = false): void {
    const { id, column } = target;
    const message = messages.textNotSaved({ text, label: column.label, reason });
    // The user is at that cell again, and what is typed there now counts.
    if (late && (this.#isOpen(target) || this.unsavedTexts.get(id, column.id)))
      return this.#edits.notices.show({ message });
    const unsaved = { text, problem: reason };
    this.#dropNotice(target);
    this.unsavedTexts.set(id, column.id, unsaved);
    if (this.#isOpen(target)) return;
    const notice = { message, retry: () => this.#submit(target, () => {}), discard: () => this.#end(target) };
    this.#notices.set(unsaved, notice);
    this.#edits.notices.show(notice);
  }
}
