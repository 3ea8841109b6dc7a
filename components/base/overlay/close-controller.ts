import { approved } from '../../../core/wait-until.js';
import type { RequestCloseEventDetail } from './close-events.js';

export interface Closable extends HTMLElement {
  readonly open: boolean;
  close(returnValue: string): void;
}

interface CloseRequest {
  /** Missing while the event is still being dispatched. */
  outcome?: Promise<boolean>;
}

/** By host, because a property's `onChange` cannot reach the host's private fields. */
const pending = new WeakMap<Element, CloseRequest>();

/** The `onChange` of the property that opens and closes a host. */
export function dropCloseRequest(host: Element): void {
  pending.delete(host);
}

/**
 * Asks the page before its host closes, with `g-request-close`. A listener may answer later, so two things can happen
 * meanwhile. Another request fires no event, and shares the outcome of the first. And if the host closes anyway, it
 * drops the request, so that the answer never closes a later showing.
 */
export class CloseController {
  readonly #host: Closable;

  constructor(host: Closable) {
    this.#host = host;
  }

  /** Says whether the host is closed afterwards. If no listener asks to wait, it closes before this returns. */
  async request(cause: RequestCloseEventDetail['cause'], returnValue = ''): Promise<boolean> {
    if (!this.#host.open) return true;
    const earlier = pending.get(this.#host);
    if (earlier) return earlier.outcome ?? false;
    const request: CloseRequest = {};
    pending.set(this.#host, request);
    request.outcome = this.#ask(request, cause, returnValue);
    return request.outcome;
  }

  async #ask(request: CloseRequest, cause: RequestCloseEventDetail['cause'], returnValue: string): Promise<boolean> {
    const host = this.#host;
    const isCurrent = () => pending.get(host) === request;
    try {
      const answer = approved(host, 'g-request-close', { cause, returnValue });
      const agreed = typeof answer === 'boolean' ? answer : await answer;
      if (agreed && isCurrent()) host.close(returnValue);
      return !host.open;
    } finally {
      if (isCurrent()) dropCloseRequest(host);
    }
  }
}
