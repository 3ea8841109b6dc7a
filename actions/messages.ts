import { defineMessages } from '../core/i18n/messages.js';

export const messages = defineMessages('action', {
  failed: '“{label}” failed',
  shutDown: 'No more work is being accepted.',
  waitFor: 'Wait for “{label}” to finish',
  undo: 'Undo',
  undoStep: 'Undo {lowerLabel}',
  nothingToUndo: 'There is nothing to undo',
  redo: 'Redo',
  redoStep: 'Redo {lowerLabel}',
  nothingToRedo: 'There is nothing to redo',
  missingValue: '{expression} has no value.',
  unsafeValue: '“{value}” cannot be part of an address.',
});
