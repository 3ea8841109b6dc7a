import { Failure } from '../core/failure.js';
import { httpMessages } from './messages.js';

const MAX_DEPTH = 256;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** The position after the string that starts at `start`. */
function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  return end + 1;
}

/** Puts quotes round each integer that a double cannot hold, and refuses a text that is nested too deeply. */
function prepare(text: string): string {
  const token = /["[\]{}]|-?\d[\d.eE+-]*/g;
  let prepared = '';
  let copied = 0;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, match.index);
    else if (found === '[' || found === '{') depth++;
    else if (found === ']' || found === '}') depth--;
    else if (/^-?[1-9]\d{15,}$/.test(found) && !Number.isSafeInteger(Number(found))) {
      prepared += `${text.slice(copied, match.index)}"${found}"`;
      copied = token.lastIndex;
    }
    if (depth > MAX_DEPTH) throw new Failure(httpMessages.tooDeep({ limit: MAX_DEPTH }));
  }
  return prepared + text.slice(copied);
}

/** Parses JSON, or throws a `Failure`. An integer past 2^53 becomes its text, as it does in a table. */
export function parseJson(text: string): unknown {
  const prepared = prepare(text);
  try {
    return JSON.parse(prepared);
  } catch (cause) {
    throw new Failure(httpMessages.notJson(), { cause });
  }
}
