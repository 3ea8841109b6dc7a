import { Failure } from '../../core/failure.js';
import type { Work } from '../../core/slices.js';
import { declaredEncoding } from '../../remote/answer.js';
import { codePagesFor, misfitOf, WESTERN, type CodePage } from './code-pages.js';
import { countBreaks, problems } from './problems.js';
import type { Download, LoadOptions } from './types.js';

const PIECE = 2 ** 18;

/** The share of a text that may look wrong in its true code page, as foreign names do. */
const MAX_MISFIT = 0.2;

/** The first bytes of a ZIP archive, and so of XLSX, and of the compound file of XLS. */
const WORKBOOK = /^(504b0304|d0cf11e0)/;

/** The first bytes of gzip, PDF, Parquet and PNG files. */
const BINARY = /^(1f8b|255044462d|5041523115|89504e47)/;

function firstBytes({ chunks }: Download): number[] {
  return chunks
    .slice(0, 256)
    .flatMap((chunk) => [...chunk.subarray(0, 256)])
    .slice(0, 256);
}

const hexOf = (bytes: number[]) => bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');

export const mayBeWorkbook = (download: Download): boolean => WORKBOOK.test(hexOf(firstBytes(download)));

/** The encoding that the bytes themselves show: by a byte-order mark, or by the zero halves of UTF-16. */
function markedEncoding(head: number[]): string | undefined {
  const hex = hexOf(head);
  if (BINARY.test(hex)) throw new Failure(problems.binary());
  if (hex.startsWith('efbbbf')) return 'utf-8';
  if (hex.startsWith('fffe')) return 'utf-16le';
  if (hex.startsWith('feff')) return 'utf-16be';
  const zeros = (parity: number) => head.filter((byte, index) => !byte && index % 2 === parity).length;
  if (Math.abs(zeros(0) - zeros(1)) > head.length / 16) return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
  return undefined;
}

/** A few zeros may pad a text. Many, or other low control characters beside them, do not. */
function isBinary(head: string): boolean {
  const controls = [...head].filter((character) => character < '\t');
  return controls.includes('\0') && (controls.length > head.length / 3 || new Set(controls).size > 1);
}

interface Decoded {
  readonly text: string;
  /** Where the first bytes are that the encoding does not allow, or -1. */
  readonly damage: number;
  readonly hasNonAscii: boolean;
}

function* decodeAs(encoding: string, { chunks, size }: Download): Work<Decoded> {
  const decoder = new TextDecoder(encoding);
  // Only a strict decoder can tell damage from a replacement character that the file really holds.
  const strict = new TextDecoder(encoding, { fatal: true });
  let [text, damage, hasNonAscii, done, afterReturn] = ['', -1, false, 0, false];
  const add = (bytes?: Uint8Array) => {
    const options = { stream: !!bytes };
    const raw = decoder.decode(bytes, options);
    const piece = (afterReturn && raw[0] === '\n' ? raw.slice(1) : raw).replace(/\r\n?/g, '\n');
    if (raw) afterReturn = raw.endsWith('\r');
    try {
      if (damage < 0) strict.decode(bytes, options);
    } catch {
      damage = text.length + Math.max(piece.indexOf('\ufffd'), 0);
    }
    // Accented letters, punctuation and the large scripts; other characters can arise from legacy text by chance.
    hasNonAscii ||= /[\xa0-\u017f\u2010-\u20cf]|[\u0370-\ud7ff]{2}/.test(piece);
    text += piece;
  };
  for (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += PIECE) {
      add(chunk.subarray(start, start + PIECE));
      yield (done + start) / size;
    }
    done += chunk.length;
  }
  add();
  return { text, damage, hasNonAscii };
}

/** The text in the code page that it fits best, if it fits one. The page's language wins a tie. */
function* decodeLegacy(download: Download, candidates: readonly CodePage[]): Work<Decoded | undefined> {
  let best: { decoded: Decoded; misfit: number } | undefined;
  for (const page of candidates) {
    const decoded = yield* decodeAs(page.encoding, download);
    const misfit = decoded.damage < 0 ? misfitOf(decoded.text, page) : 1;
    if (!misfit) return decoded;
    if (misfit <= MAX_MISFIT && (!best || misfit < best.misfit)) best = { decoded, misfit };
  }
  return best?.decoded;
}

/** The code page that the page names. Throws if the browser has none of that name. */
function namedEncoding({ encoding }: LoadOptions): string | undefined {
  try {
    return encoding ? new TextDecoder(encoding).encoding : undefined;
  } catch (cause) {
    throw new Failure(problems.unknownEncoding({ encoding }), { cause });
  }
}

/**
 * The text of an answer, with every line break as `\n`. A byte-order mark counts first, then the page's `encoding`,
 * then the server's `charset`. Servers label files as UTF-8 or Latin-1 without looking at them, so under those labels
 * the bytes decide.
 */
export function* decode(download: Download, options: LoadOptions): Work<string> {
  const declared = declaredEncoding(download.contentType);
  const trusted = declared === 'utf-8' || declared === WESTERN.encoding ? undefined : declared;
  const known = markedEncoding(firstBytes(download)) ?? namedEncoding(options) ?? trusted;
  let decoded = yield* decodeAs(known ?? 'utf-8', download);
  if (isBinary(decoded.text.slice(0, 1024))) throw new Failure(problems.binary());

  if (decoded.damage >= 0 && !known) {
    // UTF-8 with a damaged spot is no Western text, although any bytes can be read as that.
    const candidates = codePagesFor(options.locale).filter((page) => page !== WESTERN || !decoded.hasNonAscii);
    const legacy = yield* decodeLegacy(download, candidates);
    if (legacy) decoded = legacy;
    else if (declared === WESTERN.encoding) decoded = yield* decodeAs(declared, download);
  }
  const { text, damage } = decoded;
  if (damage < 0) return text;
  const encoding = (known ?? 'utf-8').toUpperCase();
  throw new Failure(problems.encoding({ line: countBreaks(text, damage) + 1, encoding }));
}
