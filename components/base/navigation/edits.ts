/** The forms that have edits, for a router to ask about before it leaves their page. */
import { shared } from '../../../core/shared.js';

export interface Edits {
  readonly element: Element;
  /** Asks the user, and says whether the edits may go. */
  askToDiscard(): Promise<boolean>;
  discard(): void;
}

export const unsavedEdits = shared('edits', () => new Set<Edits>());

/** Lists edits until the returned function is called. */
export function noteEdits(edits: Edits): () => void {
  unsavedEdits.add(edits);
  return () => {
    unsavedEdits.delete(edits);
  };
}
