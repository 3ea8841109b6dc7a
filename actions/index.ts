export { UsageError } from '../core/diagnostics.js';
export { Failure } from '../core/failure.js';
export { HttpError } from '../remote/http-error.js';
export { localize, registerMessages } from '../core/i18n/localize.js';
export { loadMessages, type Message, type MessageTemplate } from '../core/i18n/messages.js';
export { batch, computed, effect, signal, untracked, type ReadonlySignal, type Signal } from '../core/signals.js';
export { Action } from './action.js';
export { CommandQueue, type CommandQueueOptions } from './command-queue.js';
export { bind, defineActions, enabler, inverse } from './declare.js';
export type { HistoryStep, UndoHistory } from './history.js';
export { and, invoker, not, or, type EventFilter } from './invoker.js';
export { action } from './methods.js';
export { ActionRepository } from './repository.js';
export { actions } from './root.js';
export type {
  ActionDefinition,
  ActionErrorEventDetail,
  ActionEventDetail,
  ActionInput,
  ActionOptions,
  ActionResult,
  Command,
  Concurrency,
  Enabler,
  EnablerSource,
  RunContext,
  UndoContext,
} from './types.js';
