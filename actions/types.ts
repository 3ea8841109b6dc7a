import type { Message } from '../core/i18n/messages.js';
import type { Reply } from '../remote/request.js';
import type { Action } from './action.js';
import type { CommandQueue } from './command-queue.js';
import type { Step } from './run/each.js';

/** A value, or a function that derives it from signals. */
export type Derivable<T> = T | (() => T);

/** `true`, `false`, or the reason why not. */
export type Enablement = boolean | string;

/** What a start does while the action is still running. */
export type Concurrency = 'ignore' | 'queue' | 'restart' | 'parallel';

export type Release = () => void;

/** A shortcut for people to read (⌘S, Ctrl+S), and for `aria-keyshortcuts`. */
export interface ShortcutHint {
  readonly text: string;
  readonly aria: string;
}

/** Where a run came from. */
export interface Origin {
  readonly event?: Event;
  /** The control that started it. */
  readonly source?: EventTarget;
}

export interface WorkContext {
  /** Aborts when the work is cancelled. */
  readonly signal: AbortSignal;
  /** Reports the share that is done, from 0 to 1, or `null` when that is not known. */
  readonly progress: (fraction: number | null) => void;
}

export interface RunContext<Payload = unknown> extends WorkContext, Origin {
  readonly payload: Payload;
  /** For a checked or radio action, the state that this run asks for. */
  readonly checked?: boolean;
  /** @internal From the form that gave the payload. */
  readonly edit?: RecordEdit;
}

/** What an action does in a run. */
export type Work = (context: RunContext) => unknown;

/** A stored record that an element has changed by itself, as a table does with a row. */
export interface RecordSave {
  readonly payload: unknown;
  readonly edit: RecordEdit;
  /** What the action's `capture` gave when the change was made. */
  readonly work?: Work;
  /** Called when the work has succeeded, before the `then` actions run. */
  stored(): void;
}

export interface ActionResult<Value = unknown> {
  readonly status: 'done' | 'failed' | 'cancelled' | 'blocked';
  readonly value?: Value;
  readonly error?: unknown;
}

export interface UndoContext<Payload = unknown, Value = unknown> extends RunContext<Payload> {
  /** What the run returned. */
  readonly value: Value;
}

/** A piece of work for a `CommandQueue`. The queue waits for a hook that is async, and goes on if one throws. */
export interface Command<Payload = unknown, Value = unknown> {
  execute(context: RunContext<Payload>): Value | PromiseLike<Value>;
  onError?(error: unknown): unknown;
  /** Called however `execute` has ended; not for a command that was dropped before its turn. */
  onFinally?(result: ActionResult): unknown;
}

/** Switches something on and off. */
export interface Enabler {
  apply(enabled: boolean): void;
  /** Disables until the returned function is called. Holds are counted. */
  hold(reason?: string): Release;
}

/** A spec such as `action:save, actiongroup:edit, !comp:stop`, what it would name, or an array of them. */
export type EnablerSource = string | Enabler | Action<never> | Element | readonly EnablerSource[];

/** The observable properties that a definition can set. */
export interface ActionProperties {
  label: string;
  /** The name of a registered icon. */
  icon: string;
  tooltip: string;
  /** `Mod+S`, a chord such as `g i`, or several, separated by a comma and a space. */
  shortcut: string;
  /** The letter that picks the action in an open menu. */
  mnemonic: string;
  groups: readonly string[];
  /** `undefined` for an action that is no toggle. */
  checked: boolean | undefined;
  /** Actions with the same radio group in one repository uncheck each other. */
  radioGroup: string;
  visible: boolean;
  /** Shown while the action is disabled and nothing gave a more exact reason. */
  disabledReason: string;
  /** The heading of the toast for a failure. */
  errorMessage: string;
  concurrency: Concurrency;
  /** Actions to run, in order, after success. */
  then: readonly string[];
}

type DerivableProperties = { [Name in keyof ActionProperties]?: Derivable<ActionProperties[Name]> };

export interface ActionOptions<Payload = unknown, Value = unknown> extends DerivableProperties {
  enabled?: Derivable<Enablement>;
  /** Gives the payload of a run that was started without one. */
  payload?(): Payload;
  /** A question that the user has to confirm before each run. */
  confirm?: string | { ask(payload: Payload): string }['ask'];
  /** The work. Without it, a listener for `g-action` is the handler. */
  run?(context: RunContext<Payload>): Value | PromiseLike<Value>;
  /** In place of `run`: work for the queue, or a factory that is called for each run. */
  command?: Command<Payload, Value> | { make(context: RunContext<Payload>): Command<Payload, Value> }['make'];
  /** Where `command` goes. Defaults to the repository's queue. */
  queue?: CommandQueue;
  /** Enrols each successful run in the repository's history. */
  undo?(context: UndoContext<Payload, Value>): unknown;
  /** Without it, a redo does the work again. What it returns, if anything, is the next undo's `value`. */
  redo?(context: UndoContext<Payload, Value>): unknown;
  /** Held from the moment a run is scheduled until it ends, however it ends. */
  disables?: EnablerSource;
  /** Enabled after each run that was not blocked. */
  enables?: EnablerSource;
  /** @internal Makes each run one over several items. It gets what the action's form has given, if it has one. */
  steps?(input: FormInput | undefined): Step[];
  /** @internal In place of `run`, for work that reads the page: it reads now, and gives the work to do later. */
  capture?(): Work;
  /** @internal Whether its work is a request. */
  sends?: boolean;
  /** @internal The text of a toast after success. */
  successMessage?(result: unknown, payload: unknown): string;
}

export interface ActionDefinition<Payload = unknown, Value = unknown> extends ActionOptions<Payload, Value> {
  name: string;
}

/** What a form tells a request about the record that it submits. */
export interface RecordEdit {
  /** Whether the server has no such record yet. */
  readonly isNew: boolean;
  /** All of the model; all but what the record lacked and the user has not touched; or only what has changed. */
  body(extent: 'whole' | 'known' | 'changed'): unknown;
  /** The version that an update at this address expects. Throws if the address is that of another record. */
  etagFor(url: string): string | undefined;
  /** Takes the answer to a create or an update. */
  answered(reply: Reply): void;
}

/** What the form of an action has given to a run. */
export interface FormInput {
  readonly payload: unknown;
  readonly edit?: RecordEdit;
}

/** Supplies an action's payload, and may refuse the run. A form is one. */
export interface ActionInput {
  /** Among several inputs the highest claim is used: 3 holds `source`, 2 the focus, 1 is shown, 0 none of these. */
  claim(source: EventTarget | undefined): number;
  /** Calls `send` with the payload and returns its result, or returns `blocked` without calling it. */
  submit(send: (payload: unknown, edit?: RecordEdit) => Promise<ActionResult>): Promise<ActionResult>;
  /** @internal Whether it would refuse any run now. Observable. */
  isLocked?(): boolean;
  /** Whether the input has put this failure before the user, so that no toast is needed. */
  shows?(error: unknown): boolean;
}

export interface ActionEventDetail {
  readonly name: string;
  readonly payload: unknown;
  /** Keeps the action running until `work` ends; it fails if `work` rejects. Call it during the event. */
  readonly waitUntil: (work: PromiseLike<unknown>) => void;
}

export interface ActionErrorEventDetail {
  readonly name: string;
  readonly error: unknown;
}

/** How actions speak to the user. The elements install one. */
export interface Presenter {
  showFailure(heading: Message | string, reason: Message | string): Promise<{ close(): void } | void>;
  showNotice?(text: Message | string, variant: 'success' | 'info'): Promise<unknown>;
  /** Shows the progress of an action, with Cancel, for as long as it runs. */
  showProgress?(action: Action): Promise<unknown>;
  confirm?(question: string, label: string, source: EventTarget | undefined): Promise<boolean>;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-action': CustomEvent<ActionEventDetail>;
    'g-action-error': CustomEvent<ActionErrorEventDetail>;
  }
}
