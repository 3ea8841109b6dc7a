/** A JSON parser that can pause, keeps long integers whole, and names the line of a fault on every engine. */
import { Failure } from '../../core/failure.js';
import type { Work } from '../../core/slices.js';
import { setCell } from './cells.js';
import { LONG_INTEGER } from './plain-json.js';
import { checkRowCount, countBreaks, problems } from './problems.js';
import type { Row } from './types.js';

const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const FLAT_OBJECT = /\{[^{}]{0,8192}\}/y;
const STRIDE = 2 ** 15;

class Scanner {
  at = 0;
  #triesNative = true;

  constructor(readonly text: string) {}

  /** The next character that is not white space, or `''` at the end. */
  peek(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text.charAt(this.at);
  }

  take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  fail(): never {
    const isCut = !this.peek();
    const line = countBreaks(this.text, isCut ? this.text.trimEnd().length : this.at) + 1;
    const excerpt = this.text.slice(this.at, this.at + 20).split('\n')[0];
    throw new Failure(isCut ? problems.jsonEnd({ line }) : problems.json({ line, excerpt }));
  }

  key(): string {
    const key = this.peek() === '"' ? this.#string() : this.fail();
    return this.take(':') ? key : this.fail();
  }

  /** A number that a double cannot hold is given as its text. */
  scalar(): unknown {
    if (this.peek() === '"') return this.#string();
    const literal = this.#match(SCALAR) ?? this.fail();
    this.at += literal.length;
    const value: unknown = JSON.parse(literal);
    if (typeof value !== 'number') return value;
    return (/[.eE]/.test(literal) ? Number.isFinite(value) : Number.isSafeInteger(value)) ? value : literal;
  }

  /** An ordinary row, through the engine's own parser, which is several times faster. */
  flatObject(): Row | undefined {
    const source = this.#triesNative ? this.#match(FLAT_OBJECT) : undefined;
    if (!source || LONG_INTEGER.test(source)) return undefined;
    try {
      const row = JSON.parse(source) as Row;
      this.at += source.length;
      return row;
    } catch {
      // A fault, or a brace in a string. Throwing is too slow to do for every row.
      this.#triesNative = false;
      return undefined;
    }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  #string(): string {
    const { text, at } = this;
    let end = at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const value = JSON.parse(text.slice(at, end + 1)) as string;
      this.at = end + 1;
      return value;
    } catch {
      if (end >= text.length) this.at = text.length;
      return this.fail();
    }
  }
}

/** The values in a text: one for JSON, and one a line for JSON Lines. Depth is not limited by the call stack. */
export function* jsonValues(text: string): Work<unknown[]> {
  const scanner = new Scanner(text);
  const values: unknown[] = [];
  const open: (Row | unknown[])[] = [values];
  let pause = STRIDE;
  let expectsValue = true;

  while (open.length > 1 || scanner.peek()) {
    if (scanner.at > pause) {
      pause = scanner.at + STRIDE;
      yield scanner.at / text.length;
    }
    const parent = open.at(-1)!;
    const inArray = Array.isArray(parent);
    if (!expectsValue && parent !== values) {
      if (scanner.take(inArray ? ']' : '}')) open.pop();
      else expectsValue = scanner.take(',') || scanner.fail();
      continue;
    }

    const key = inArray ? '' : scanner.key();
    const opener = scanner.peek();
    let value: unknown = opener === '{' ? scanner.flatObject() : undefined;
    expectsValue = false;
    if (opener !== '{' && opener !== '[') value = scanner.scalar();
    else if (!value) {
      const container = (value = opener === '{' ? {} : []);
      scanner.at++;
      expectsValue = !scanner.take(opener === '{' ? '}' : ']');
      if (expectsValue) open.push(container);
    }
    if (inArray) checkRowCount(parent.push(value));
    else setCell(parent, key, value);
  }
  return values;
}
