/** The container of the old Office formats. A newer file with a password is kept in one too. */
import type { Message } from '../../../core/i18n/messages.js';
import { problems } from '../problems.js';
import { workbookProblems } from './problems.js';

/** An entry of its directory starts with its name in UTF-16, at a multiple of this. */
const ENTRY_LENGTH = 128;

function hasStream(bytes: Uint8Array, name: string): boolean {
  const wanted = [...`${name}\0`].flatMap((character) => [character.charCodeAt(0), 0]);
  for (let start = 0; start < bytes.length; start += ENTRY_LENGTH) {
    if (bytes[start] === wanted[0] && wanted.every((byte, at) => bytes[start + at] === byte)) return true;
  }
  return false;
}

/** Why a compound file cannot be read. */
export function compoundProblem(bytes: Uint8Array): Message {
  if (hasStream(bytes, 'EncryptedPackage')) return workbookProblems.password();
  if (hasStream(bytes, 'WordDocument') || hasStream(bytes, 'PowerPoint Document')) return problems.binary();
  return workbookProblems.oldFormat();
}
