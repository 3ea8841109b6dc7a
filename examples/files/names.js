/** Validators for the name of a file or folder. */
import { find } from './file-system.js';
import { localize } from './guiraffe.js';
import { join } from './paths.js';

/** Accepts what every common system can store, so that a download keeps its name. */
export function isValidName(text) {
  const name = text.trim();
  if (/[/\\:*?"<>|\p{Cc}]/u.test(name)) return localize('name.characters');
  if (name.endsWith('.')) return localize('name.dot');
  return new Blob([name]).size <= 255 || localize('name.long');
}

/** `folder` is a signal. Put it after `isValidName`. */
export const isFreeIn = (folder) => async (text) => {
  const name = text.trim();
  return !name || !(await find(join(folder.value, name))) || localize('problem.taken', { name });
};
