import type { ReactiveControllerHost } from 'lit';
import { effect } from '../../../core/signals.js';

/** Runs `setUp` on every connect, and what it returns on every disconnect. */
export function whileConnected(host: ReactiveControllerHost, setUp: () => (() => void) | void): void {
  let tearDown: (() => void) | void;
  host.addController({
    hostConnected: () => {
      // Lit tells a controller twice if it is added while the host connects.
      tearDown ??= setUp();
    },
    hostDisconnected: () => {
      tearDown?.();
      tearDown = undefined;
    },
  });
}

/** A signal effect that lives while the host is connected. `run` may return its clean-up. */
export function watch(host: ReactiveControllerHost, run: () => (() => void) | void): void {
  whileConnected(host, () => effect(run));
}

type Events = HTMLElementEventMap &
  Pick<DocumentEventMap, 'readystatechange'> &
  Pick<WindowEventMap, 'beforeprint' | 'afterprint' | 'pagehide' | 'pageshow' | 'popstate' | 'storage'>;

/** Adds a listener and returns the function that removes it. */
export function listen<Name extends keyof Events>(
  target: EventTarget,
  name: Name,
  listener: (event: Events[Name]) => void,
  options?: AddEventListenerOptions,
): () => void {
  target.addEventListener(name, listener as EventListener, options);
  return () => target.removeEventListener(name, listener as EventListener, options);
}

/** One clean-up out of several. */
export function all(...cleanUps: ((() => void) | undefined)[]): () => void {
  return () => cleanUps.forEach((cleanUp) => cleanUp?.());
}
