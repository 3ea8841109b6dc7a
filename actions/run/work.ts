import type { Action } from '../action.js';
import { Refusal } from './outcome.js';
import { messages } from '../messages.js';
import type { RunContext, WorkContext } from '../types.js';

/** Does an action's own work: its `run`, or its `command`, when the queue gets to it. */
export function perform(action: Action, context: RunContext): unknown {
  const { run, command, queue = action.repository.queue } = action.behaviour;
  if (!command) return run?.(context);
  const instance = typeof command === 'function' ? command(context) : command;
  return queue.submitFor(context, instance).then((result) => {
    if ('error' in result) throw result.error;
    if (result.status === 'blocked') throw new Refusal(messages.shutDown());
    if (result.status === 'cancelled') throw new DOMException('The command was cancelled.', 'AbortError');
    return result.value;
  });
}

/** Enrols a run that has succeeded in the history, if the action can be undone. `swapChecked` goes back and forth. */
export function enrol(
  action: Action,
  label: string,
  done: RunContext,
  firstValue: unknown,
  swapChecked: () => void,
): void {
  const { undo, redo } = action.behaviour;
  if (!undo) return;
  // Not the event or the control, which the history would keep alive.
  const { payload, checked } = done;
  let value = firstValue;
  const contextOf = ({ signal, progress }: WorkContext) => ({ payload, checked, value, signal, progress });
  action.repository.history.record({
    label,
    async undo(context) {
      await undo(contextOf(context));
      swapChecked();
    },
    async redo(context) {
      value = (await (redo ? redo(contextOf(context)) : perform(action, contextOf(context)))) ?? value;
      swapChecked();
    },
  });
}
