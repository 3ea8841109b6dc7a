import type { ReactiveElement } from 'lit';
import { signal, untracked } from '../../../core/signals.js';
import { findById, unknownId } from './expressions/element-ids.js';
import { reportIfLasting } from './mistakes.js';
import { watch } from './watch.js';

/**
 * Calls `attach` with the element that the host's `for` names (or its parent, with no `for`), whenever that arrives
 * or is replaced, and what `attach` returns when it leaves. An id that stays unknown is reported.
 */
export function followTarget(host: ReactiveElement & { for: string }, attach: (target: Element) => () => void): void {
  const id = signal('');
  const note = () => {
    id.value = host.for ?? '';
  };
  host.addController({ hostConnected: note, hostUpdate: note });
  watch(host, () => {
    const wanted = id.value;
    const target = wanted
      ? findById(host, wanted)
      : (host.parentElement ?? (host.parentNode as ShadowRoot | null)?.host);
    if (target) return untracked(() => attach(target));
    reportIfLasting(host, () => wanted === host.for && !findById(host, wanted) && unknownId(host, wanted));
    return undefined;
  });
}
