import type { Action } from '../../../actions/action.js';
import type { RunContext } from '../../../actions/types.js';
import { unknownName } from '../../../core/diagnostics.js';
import { namesIn } from '../../../core/text/names.js';
import { isA } from '../../../core/windows.js';
import { commands, type Commands } from '../element/commands.js';
import { findById, unknownId } from '../element/expressions/element-ids.js';

/** The popover is anchored to `invoker`, and follows it in the tab order, in the engines that can do that. */
export function popoverCommands(target: HTMLElement, invoker?: HTMLElement) {
  const isShown = () => target.matches(':popover-open');
  const show = () => (target.showPopover as (options: object) => void)({ source: invoker });
  return {
    'show-popover': () => (isShown() ? true : show()),
    'hide-popover': () => (isShown() ? target.hidePopover() : false),
    'toggle-popover': () => (isShown() ? target.hidePopover() : show()),
  };
}

/** HTML's own invoker commands, for the engines that lack them too, and `reset` and `submit` for a form. */
function nativeCommands(target: HTMLElement, invoker?: HTMLButtonElement): Commands {
  const returnValue = invoker?.value || undefined;
  // What a command returns is the run's value.
  return {
    ...(target.popover && popoverCommands(target, invoker)),
    ...(isA(target, HTMLDialogElement) && {
      'show-modal': () => (target.open ? true : target.showModal()),
      close: () => target.close(returnValue),
      'request-close': () => {
        const allowed = target.open && target.dispatchEvent(new Event('cancel', { cancelable: true }));
        return allowed ? target.close(returnValue) : false;
      },
    }),
    ...(isA(target, HTMLFormElement) && {
      reset: () => HTMLFormElement.prototype.reset.call(target),
      submit: () => HTMLFormElement.prototype.requestSubmit.call(target),
    }),
  };
}

function commandsOf(target: Element, invoker?: HTMLButtonElement): Commands {
  return { ...nativeCommands(target as HTMLElement, invoker), ...(target as { [commands]?: Commands })[commands] };
}

/** The ids in a `commandfor`. An id may hold a comma, or even a space. */
const idsIn = (from: Element, commandfor: string) => (findById(from, commandfor) ? [commandfor] : namesIn(commandfor));

function mistakeFor(from: Element, command: string, id: string): Error | undefined {
  const target = findById(from, id);
  if (!target) return unknownId(from, id);
  const names = Object.keys(commandsOf(target));
  if (command.startsWith('--') || names.includes(command)) return undefined;
  return unknownName(`<${target.localName}> command`, command, names);
}

/** The first error in a pair of `command` and `commandfor`, if there is one. Observable. */
export function mistakeInCommand(from: Element, command: string, commandfor: string): Error | undefined {
  return idsIn(from, commandfor)
    .map((id) => mistakeFor(from, command, id))
    .find(Boolean);
}

/** The elements that the `commandfor` of an action names, if a `<g-action>` has declared it. Observable. */
export function targetsOf(action: Action): Element[] {
  const from = action.owner as (Element & { commandfor?: string }) | undefined;
  return from?.commandfor ? idsIn(from, from.commandfor).flatMap((id) => findById(from, id) ?? []) : [];
}

/**
 * Fires HTML's cancelable `command` event, with the run's `payload`, at each target, then carries the command out there.
 * One named `--…` is the page's own. With several targets, it gives a list of what they give. `invoker` is the
 * native button whose own `commandfor` this is, if no action stands between.
 */
export function invoke(
  from: Element,
  command: string,
  commandfor: string,
  context: RunContext,
  invoker?: HTMLButtonElement,
): unknown {
  const mistake = mistakeInCommand(from, command, commandfor);
  if (mistake) throw mistake;
  const targets = idsIn(from, commandfor).map((id) => findById(from, id)!);
  const carryOut = (target: Element) => {
    const event = Object.assign(new Event('command', { cancelable: true }), {
      command,
      source: context.source ?? from,
      payload: context.payload,
    });
    return target.dispatchEvent(event) ? commandsOf(target, invoker)[command]?.(context) : undefined;
  };
  return targets.length === 1 ? carryOut(targets[0]!) : Promise.all(targets.map(async (target) => carryOut(target)));
}
