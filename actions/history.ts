import { UsageError } from '../core/diagnostics.js';
import { pageLocale } from '../core/i18n/locale.js';
import { translate, type Message } from '../core/i18n/messages.js';
import { batch, signal, type Signal } from '../core/signals.js';
import { inWords } from '../core/i18n/text-keys.js';
import { messages } from './messages.js';
import type { ActionDefinition, WorkContext } from './types.js';

/** Something that was done, and can be undone and done again. Either may be async. */
export interface HistoryStep {
  /** What was done: "Rename" makes the undo action read "Undo rename". It may be a message key. */
  readonly label?: string;
  undo(context: WorkContext): unknown;
  redo(context: WorkContext): unknown;
}

type Stack = Signal<readonly HistoryStep[]>;

const DEFAULT_LIMIT = 100;

/** The steps behind a repository's `undo` and `redo` actions. */
export class UndoHistory {
  readonly #done: Stack = signal([]);
  readonly #undone: Stack = signal([]);
  #limit = DEFAULT_LIMIT;
  #turn: Promise<unknown> = Promise.resolve();
  /** Counts the changes of course, after which a step that was under way has nowhere to go back to. */
  #epoch = 0;

  /** How many steps are kept. Beyond it, the oldest go. */
  get limit(): number {
    return this.#limit;
  }
  set limit(limit: number) {
    if (!(limit >= 1)) throw new UsageError('"limit" must be 1 or more.');
    this.#limit = limit;
    this.#done.value = this.#done.peek().slice(-limit);
    this.#undone.value = this.#undone.peek().slice(-limit);
  }

  /** The labels of the steps that can be undone, the latest last. Observable. */
  get labels(): string[] {
    return this.#done.value.map(({ label = '' }) => label);
  }

  /** Adds a step that has just been done. What was undone before can then no longer be redone. */
  record(step: HistoryStep): void {
    this.#restart([...this.#done.peek(), step].slice(-this.#limit));
  }

  /** Forgets every step. */
  clear(): void {
    this.#restart([]);
  }

  /** @internal Drops steps that have come to nothing. */
  forget(matches: (step: HistoryStep) => boolean): void {
    for (const stack of [this.#done, this.#undone]) stack.value = stack.peek().filter((step) => !matches(step));
  }

  /** @internal */
  get definitions(): ActionDefinition[] {
    const { undo, undoStep, nothingToUndo, redo, redoStep, nothingToRedo } = messages;
    return [
      { name: 'undo', shortcut: 'Mod+Z', ...describe(this.#done, undo, undoStep, nothingToUndo) },
      { name: 'redo', shortcut: 'Mod+Shift+Z, Mod+Y', ...describe(this.#undone, redo, redoStep, nothingToRedo) },
    ].map((definition) => ({
      ...definition,
      icon: definition.name,
      concurrency: 'parallel',
      // One line for both actions, so that presses take effect in their order.
      run: (context) => {
        const epoch = this.#epoch;
        const move = () => this.#move(definition.name as 'undo' | 'redo', epoch, context);
        this.#turn = this.#turn.catch(() => {}).then(move);
        return this.#turn;
      },
    }));
  }

  #restart(done: readonly HistoryStep[]): void {
    this.#epoch++;
    batch(() => {
      this.#done.value = done;
      this.#undone.value = [];
    });
  }

  /**
   * A step that fails stays where it is, so that it can be tried again. `epoch` is that of the press: one that has
   * waited while the user did something new is dropped, or it would take back the new step.
   */
  async #move(direction: 'undo' | 'redo', epoch: number, context: WorkContext): Promise<void> {
    const [from, to] = direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.peek().at(-1);
    if (!step || epoch !== this.#epoch || context.signal.aborted) return;
    await step[direction](context);
    batch(() => {
      const index = from.peek().lastIndexOf(step);
      from.value = from.peek().filter((_, at) => at !== index);
      if (epoch === this.#epoch) to.value = [...to.peek(), step].slice(-this.#limit);
    });
  }
}

type Wording = (params?: Record<string, unknown>) => Message;

function describe(stack: Stack, plain: Wording, named: Wording, nothing: Wording) {
  const say = (message: Message) => translate(message, pageLocale());
  return {
    enabled: () => stack.value.length > 0 || say(nothing()),
    label() {
      const label = inWords(stack.value.at(-1)?.label ?? '').replace(/(…|\.\.\.)$/, '');
      // "Undo rename", but "Undo PDF export". Languages that keep the capital use {label}.
      const lowerLabel = label.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLocaleLowerCase(pageLocale()));
      return say(label ? named({ label, lowerLabel }) : plain());
    },
  };
}
