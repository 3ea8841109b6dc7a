import { escapeText, SPREADSHEET_NAMESPACE, XML_START } from './xml-text.js';

/** Later texts are still written, but no longer looked up, since a `Map` cannot grow without end. */
const MAX_REMEMBERED = 1_000_000;

const PIECE_LENGTH = 2 ** 16;

/** The texts of a workbook, to which its cells refer by number. */
export class SharedStrings {
  readonly #texts: string[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(text: string): number {
    const known = this.#indexes.get(text);
    if (known !== undefined) return known;
    const index = this.#texts.length;
    this.#texts.push(text);
    if (index < MAX_REMEMBERED) this.#indexes.set(text, index);
    return index;
  }

  /** Their part, once all cells have been written. */
  *xml(): Generator<string> {
    let piece = `${XML_START}<sst xmlns="${SPREADSHEET_NAMESPACE}" uniqueCount="${this.#texts.length}">`;
    for (const text of this.#texts) {
      piece += `<si><t${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ''}>${escapeText(text)}</t></si>`;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
    yield `${piece}</sst>`;
  }
}
