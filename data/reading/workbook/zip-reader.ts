/** The files of a ZIP archive, unpacked piece by piece with the platform's own decompression. */
import { Failure } from '../../../core/failure.js';
import { pacer, type SliceOptions } from '../../../core/slices.js';
import { damaged, workbookProblems } from './problems.js';

export interface UnpackOptions {
  /** For all files that are read of the archive. */
  readonly maxMegabytes: number;
  readonly signal?: AbortSignal;
}

/** Deflate packs 1,000 bytes into one at best, so a piece of this size never grows past 16 MB. */
const PIECE = 2 ** 14;

const END = 0x06054b50;
const END_LENGTH = 22;
const MAX_COMMENT = 0xffff;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_LENGTH = 20;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_ENTRY = 0x04034b50;
/** Stands for a number that is found among the 64-bit ones. */
const OVERFLOW = 0xffffffff;
const STORED = 0;
const DEFLATE = 8;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 0xff);

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

type Bytes = Uint8Array<ArrayBuffer>;

/** Writers differ in case and in slashes. */
const keyOf = (path: string) => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

const longAt = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

function directoryStart(view: DataView): number {
  const last = view.byteLength - END_LENGTH;
  for (let at = last; at >= Math.max(last - MAX_COMMENT, 0); at--) {
    if (view.getUint32(at, true) !== END) continue;
    const locator = at - ZIP64_LOCATOR_LENGTH;
    const isZip64 = locator >= 0 && view.getUint32(locator, true) === ZIP64_LOCATOR;
    return isZip64 ? longAt(view, longAt(view, locator + 8) + 48) : view.getUint32(at + 16, true);
  }
  throw damaged();
}

/** Puts the 64-bit numbers of an entry's extra fields in the place of those that overflow. */
function widen(numbers: number[], view: DataView, start: number, end: number): number[] {
  let at = start;
  while (at + 4 <= end && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  let taken = 0;
  return numbers.map((number) => (number === OVERFLOW ? longAt(view, at + 4 + 8 * taken++) : number));
}

function readDirectory(bytes: Bytes, view: DataView): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  let at = directoryStart(view);
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const nameStart = at + 46;
    const extraStart = nameStart + view.getUint16(at + 28, true);
    const extraEnd = extraStart + view.getUint16(at + 30, true);
    const numbers = [24, 20, 42].map((field) => view.getUint32(at + field, true));
    const [size = 0, packedSize = 0, offset = 0] = widen(numbers, view, extraStart, extraEnd);
    entries.set(keyOf(decoder.decode(bytes.subarray(nameStart, extraStart))), {
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  if (!entries.size) throw damaged();
  return entries;
}

function* piecesOf(data: Bytes, progress: SliceOptions['progress']): Generator<Bytes> {
  for (let start = 0; start < data.length; start += PIECE) {
    progress?.(start / data.length);
    yield data.subarray(start, start + PIECE);
  }
}

/** Framed as gzip, the data is checked against its checksum and its size by the platform. */
function* asGzip(pieces: Iterable<Bytes>, { checksum, size }: Entry): Generator<Bytes> {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  yield GZIP_HEADER;
  yield* pieces;
  yield new Uint8Array(trailer.buffer);
}

/** A piece is only unpacked when those before it have been taken. */
async function* inflate(gzip: Iterator<Bytes>): AsyncGenerator<Bytes> {
  const source = new ReadableStream<Bytes>({
    pull(controller) {
      const next = gzip.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  const read = () => reader.read().catch((cause: unknown) => Promise.reject(damaged(cause)));
  try {
    for (let next = await read(); !next.done; next = await read()) yield next.value;
  } finally {
    // This rejects for a stream that has failed, which has been reported above.
    reader.cancel().catch(() => {});
  }
}

/** A position outside the archive throws a `RangeError`. */
function withinBounds<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged(error) : error;
  }
}

/** Whatever is wrong with the archive gives a `Failure`. No size that it declares is used to reserve memory. */
export class ZipArchive {
  readonly #bytes: Bytes;
  readonly #view: DataView;
  readonly #entries: Map<string, Entry>;
  readonly #options: UnpackOptions;
  readonly #pace = pacer();
  #unpacked = 0;

  constructor(bytes: Bytes, options: UnpackOptions) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#entries = withinBounds(() => readDirectory(bytes, this.#view));
    this.#options = options;
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** The bytes of a file, with pauses that keep the page responsive. An abort rejects. */
  async *read(path: string, progress?: SliceOptions['progress']): AsyncGenerator<Bytes> {
    const { maxMegabytes, signal } = this.#options;
    const entry = this.#entries.get(keyOf(path));
    if (entry?.isEncrypted) throw new Failure(workbookProblems.password());
    if (entry?.method !== STORED && entry?.method !== DEFLATE) throw damaged();
    const pieces = piecesOf(
      withinBounds(() => this.#dataOf(entry)),
      progress,
    );
    for await (const piece of entry.method === STORED ? pieces : inflate(asGzip(pieces, entry))) {
      this.#unpacked += piece.length;
      if (this.#unpacked > maxMegabytes * 2 ** 20)
        throw new Failure(workbookProblems.tooLarge({ limit: maxMegabytes }));
      await this.#pace();
      signal?.throwIfAborted();
      yield piece;
    }
  }

  #dataOf({ offset, packedSize }: Entry): Bytes {
    const view = this.#view;
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    if (view.getUint32(offset, true) !== LOCAL_ENTRY || start + packedSize > view.byteLength) throw damaged();
    return this.#bytes.subarray(start, start + packedSize);
  }
}
