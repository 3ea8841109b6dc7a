/**
 * Reads XML as it arrives, and keeps none of it. `DOMParser` would need the whole text, and Trusted Types forbid it.
 * Namespace prefixes are dropped, and a document type is skipped, so no entity of a file's own is ever expanded.
 */
import { damaged } from './problems.js';

/** Gives an attribute of the element that is being opened. */
export type Attributes = (name: string) => string | undefined;

export interface XmlHandler {
  open(name: string, attribute: Attributes): void;
  /** `text` is what stands between the last tag and this one, which for an element with no children is its content. */
  close?(name: string, text: string): void;
}

/** A tag or a text that is longer holds no cell. Scanning it again for each piece would take quadratic time. */
const MAX_TOKEN = 2 ** 20;

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, EQUALS, END, QUESTION] = [...' !"\'/:=>?'].map((character) =>
  character.charCodeAt(0),
) as [number, ...number[]];

const UNFINISHED = -1;
const CDATA = '<![CDATA[';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name: string, digits: string) => {
    if (name) return ENTITIES[name]!;
    const code = Number(`0${digits}`);
    if (code > 0x10ffff) throw damaged();
    return String.fromCodePoint(code);
  });
}

const withPlainBreaks = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Restores the characters that a workbook writes as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

class XmlScanner {
  readonly #handler: XmlHandler;
  /** The text from the end of the last whole tag on. */
  #source = '';
  /** The text of an element before a comment or in a CDATA section. */
  #text = '';
  #depth = 0;
  #hasRoot = false;
  readonly #names: string[] = [];
  readonly #values: string[] = [];
  #attributeCount = 0;

  constructor(handler: XmlHandler) {
    this.#handler = handler;
  }

  write(piece: string): void {
    const source = this.#source + piece;
    let position = 0;
    for (let start = source.indexOf('<'); start >= 0; start = source.indexOf('<', position)) {
      const end = this.#markup(source, position, start);
      if (end === UNFINISHED) break;
      position = end;
    }
    this.#source = source.slice(position);
    if (this.#source.length + this.#text.length > MAX_TOKEN + piece.length) throw damaged();
  }

  end(): void {
    if (this.#depth || !this.#hasRoot) throw damaged();
  }

  readonly #attribute: Attributes = (name) => {
    for (let index = 0; index < this.#attributeCount; index++) {
      if (this.#names[index] === name) return decodeEntities(this.#values[index]!);
    }
    return undefined;
  };

  /** Takes the markup at `start`, and gives the position after it. Text stands from `from` to `start`. */
  #markup(source: string, from: number, start: number): number {
    if (start + 1 === source.length) return UNFINISHED;
    const first = source.charCodeAt(start + 1);
    if (first === BANG || first === QUESTION) return this.#declaration(source, from, start);
    const isClosing = first === SLASH;
    let nameStart = isClosing ? start + 2 : start + 1;
    let at = nameStart;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === END || code === SLASH || code <= SPACE) break;
      if (code === COLON) nameStart = at + 1;
    }
    const end = this.#attributes(source, at);
    if (end === UNFINISHED) return end;

    const name = source.slice(nameStart, at);
    if (isClosing) {
      this.#depth--;
      this.#handler.close?.(name, this.#textUpTo(source, from, start));
    } else {
      this.#hasRoot = true;
      this.#handler.open(name, this.#attribute);
      if (source.charCodeAt(end - 2) === SLASH) this.#handler.close?.(name, '');
      else this.#depth++;
    }
    this.#text = '';
    return end;
  }

  /** Notes the attributes of a tag, and gives the position after it. */
  #attributes(source: string, from: number): number {
    let count = 0;
    let nameStart = from;
    let nameEnd = from;
    for (let at = from; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === END) {
        this.#attributeCount = count;
        return at + 1;
      }
      if (code === QUOTE || code === APOSTROPHE) {
        const close = source.indexOf(source[at]!, at + 1);
        if (close < 0) break;
        this.#names[count] = source.slice(nameStart, nameEnd);
        this.#values[count] = source.slice(at + 1, close);
        count++;
        at = close;
      } else if (code > SPACE && code !== EQUALS && code !== COLON) {
        if (at !== nameEnd) nameStart = at;
        nameEnd = at + 1;
      }
    }
    return UNFINISHED;
  }

  /** A comment, a CDATA section, a document type or a processing instruction. */
  #declaration(source: string, from: number, start: number): number {
    const isData = source.startsWith(CDATA, start);
    const ending = isData ? ']]>' : source.startsWith('<!--', start) ? '-->' : '>';
    const end = source.indexOf(ending, start);
    if (end < 0) return UNFINISHED;
    this.#text = this.#textUpTo(source, from, start);
    if (isData) this.#text += withPlainBreaks(source.slice(start + CDATA.length, end));
    return end + ending.length;
  }

  #textUpTo(source: string, from: number, end: number): string {
    return from === end ? this.#text : this.#text + decodeEntities(withPlainBreaks(source.slice(from, end)));
  }
}

/** XML is UTF-8 unless it starts with the mark of UTF-16. */
const encodingOf = ([first]: Uint8Array) => (first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8');

/** Hands the elements of a document to `handler`. Rejects with a `Failure` if it is cut short. */
export async function scanXml(pieces: AsyncIterable<Uint8Array>, handler: XmlHandler): Promise<void> {
  const scanner = new XmlScanner(handler);
  let decoder: TextDecoder | undefined;
  for await (const piece of pieces) {
    decoder ??= new TextDecoder(encodingOf(piece));
    scanner.write(decoder.decode(piece, { stream: true }));
  }
  scanner.end();
}
