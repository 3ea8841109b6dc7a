import type { RunContext } from '../../actions/types.js';
import { unknownName } from '../../core/diagnostics.js';
import { commands, type Commands } from '../base/commands.js';
import { findById, unknownId } from '../base/element-ids.js';

/** HTML's own invoker commands, for the engines that lack them too, and `reset` and `submit` for a form. */
function nativeCommands(target: HTMLElement): Commands {
  const isShown = () => target.matches(':popover-open');
  return {
    ...(target.popover && {
      'show-popover': () => isShown() || target.showPopover(),
      'hide-popover': () => isShown() && target.hidePopover(),
      'toggle-popover': () => void target.togglePopover(),
    }),
    ...(target instanceof HTMLDialogElement && {
      'show-modal': () => target.open || target.showModal(),
      close: () => target.close(),
      'request-close': () =>
        target.open && target.dispatchEvent(new Event('cancel', { cancelable: true })) && target.close(),
    }),
    ...(target instanceof HTMLFormElement && {
      reset: () => HTMLFormElement.prototype.reset.call(target),
      submit: () => HTMLFormElement.prototype.requestSubmit.call(target),
    }),
  };
}

function commandsOf(target: Element): Commands {
  return { ...nativeCommands(target as HTMLElement), ...(target as { [commands]?: Commands })[commands] };
}

/** The error in a pair of `command` and `commandfor`, if there is one. Observable. */
export function mistakeInCommand(from: Element, command: string, id: string): Error | undefined {
  const target = findById(from, id);
  if (!target) return unknownId(from, id);
  const names = Object.keys(commandsOf(target));
  if (command.startsWith('--') || names.includes(command)) return undefined;
  return unknownName(`<${target.localName}> command`, command, names);
}

/** Fires HTML's cancelable `command` event, with the run's `payload`, at the target, then carries the command out. One named `--…` is the page's own. */
export function invoke(from: Element, command: string, id: string, context: RunContext): unknown {
  const mistake = mistakeInCommand(from, command, id);
  if (mistake) throw mistake;
  const target = findById(from, id)!;
  const event = Object.assign(new Event('command', { cancelable: true }), {
    command,
    source: context.source ?? from,
    payload: context.payload,
  });
  return target.dispatchEvent(event) ? commandsOf(target)[command]?.(context) : undefined;
}
