import type { WaitUntil } from '../../../core/wait-until.js';

export interface CloseEventDetail {
  /** The answer that it closed with, as on a native dialog. Empty if it was merely dismissed. */
  readonly returnValue: string;
}

export interface RequestCloseEventDetail extends CloseEventDetail {
  /** Escape (or the platform's Back), the Close button, or `requestClose()` and its command. */
  readonly cause: 'escape' | 'button' | 'request';
  /** Puts off the close until a promise settles. `false` or a rejection vetoes it. Call it during the event. */
  readonly waitUntil: WaitUntil;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'g-close': CustomEvent<CloseEventDetail>;
    'g-request-close': CustomEvent<RequestCloseEventDetail>;
  }
}
