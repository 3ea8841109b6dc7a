/** What `commandfor` and `popovertarget` make a button do. It loads when a button first has one of them. */
import { UsageError } from '../../core/diagnostics.js';
import { invoke, mistakeInCommand, popoverCommands } from '../base/actions/invoke.js';
import { findById, unknownId } from '../base/element/expressions/element-ids.js';
import { reportIfLasting, reportMistake } from '../base/element/mistakes.js';
import type { GButton } from './button.js';

function popoverOf(button: GButton): HTMLElement | null {
  const { command, commandfor, popoverTarget } = button;
  const id = commandfor ? command.toLowerCase().endsWith('-popover') && commandfor : popoverTarget;
  const target = id ? (findById(button, id) as HTMLElement | undefined) : undefined;
  return target?.popover ? target : null;
}

/** HTML takes its own commands in any case. */
const commandOf = ({ command }: GButton) => (command.startsWith('--') ? command : command.toLowerCase());

function mistakeIn(button: GButton): Error | undefined {
  const { commandfor, popoverTarget } = button;
  if (commandfor) return mistakeInCommand(button, commandOf(button), commandfor);
  if (!popoverTarget || popoverOf(button)) return undefined;
  if (!findById(button, popoverTarget)) return unknownId(button, popoverTarget);
  return new UsageError(`"popovertarget" names "${popoverTarget}", which has no "popover" attribute.`);
}

/**
 * Tells the browser which popover the native button belongs to. It then says whether that is expanded, and does not take
 * a press for one outside the popover, which would close it just before the click opens it again. Observable.
 */
export function aim(button: GButton, control: HTMLButtonElement): void {
  control.popoverTargetElement = popoverOf(button);
  control.value = button.value;
  if (mistakeIn(button)) reportIfLasting(button, () => mistakeIn(button));
}

/** For the start of a click. `press` acts for the button, as it has to for `click()`, so the browser must not act too. */
export function disarm(button: GButton, control: HTMLButtonElement): void {
  control.popoverTargetElement = null;
  setTimeout(() => button.requestUpdate());
}

/** Carries out the command, or shows or hides the popover. */
export function press(button: GButton, control: HTMLButtonElement, event: Event): void {
  const fail = (error: unknown) => {
    // A command that ends as cancelled has told the user why.
    if ((error as Error | undefined)?.name !== 'AbortError') reportMistake(button, error);
  };
  const run = async () => {
    const mistake = mistakeIn(button);
    if (mistake) throw mistake;
    const { commandfor, payload, popoverTargetAction } = button;
    const context = { source: button, event, payload, signal: new AbortController().signal, progress: () => {} };
    if (commandfor) return invoke(button, commandOf(button), commandfor, context, control);
    return popoverCommands(popoverOf(button)!, control)[`${popoverTargetAction}-popover`]();
  };
  run().catch(fail);
}
