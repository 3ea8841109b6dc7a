/** Packs texts into a ZIP archive, with the platform's own compression. */
import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import { pacer } from '../../../core/slices.js';

/** A file of the archive. Its text is asked for piece by piece, and only when those before it are packed. */
export type ZipPart = readonly [name: string, pieces: Iterable<string>];

const messages = defineMessages('reading', { tooLarge: 'The data is larger than {limit} MB.' });

/** The classic ZIP format counts bytes in 32 bits. */
const MAX_MEGABYTES = 4000;

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;
const DEFLATE = 8;
const VERSION = 20;
const JANUARY_1980 = 0x21;

const encoder = new TextEncoder();

/** Numbers of two or four bytes, the low byte first. */
function fields(width: 2 | 4, ...values: number[]): number[] {
  return values.flatMap((value) => Array.from({ length: width }, (_, byte) => (value >>> (8 * byte)) & 0xff));
}

/** The compressed bytes and their checksum. A gzip stream holds both in the very form that ZIP needs. */
async function compress(pieces: Iterable<string>, signal?: AbortSignal) {
  const { readable, writable } = new CompressionStream('gzip');
  const output = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  const pace = pacer();
  let size = 0;
  const feed = async () => {
    for (const piece of pieces) {
      const bytes = encoder.encode(piece);
      size += bytes.length;
      if (size > MAX_MEGABYTES * 2 ** 20) throw new Failure(messages.tooLarge({ limit: MAX_MEGABYTES }));
      await writer.write(bytes);
      await pace();
      signal?.throwIfAborted();
    }
  };
  await feed().finally(() => writer.close());
  const gzip = new Uint8Array(await output);
  const trailer = gzip.subarray(-GZIP_TRAILER);
  return { data: gzip.subarray(GZIP_HEADER, -GZIP_TRAILER), checksum: trailer.subarray(0, 4), size };
}

/** The archive, in time slices. An abort rejects. */
export async function writeZip(parts: Iterable<ZipPart>, type: string, signal?: AbortSignal): Promise<Blob> {
  const files: Uint8Array<ArrayBuffer>[] = [];
  const directory: number[] = [];
  let count = 0;
  let offset = 0;
  for (const [path, pieces] of parts) {
    const { data, checksum, size } = await compress(pieces, signal);
    const name = encoder.encode(path);
    const description = [
      ...fields(2, VERSION, 0, DEFLATE, 0, JANUARY_1980),
      ...checksum,
      ...fields(4, data.length, size),
      ...fields(2, name.length, 0),
    ];
    const header = Uint8Array.from([...fields(4, 0x04034b50), ...description, ...name]);
    directory.push(...fields(4, 0x02014b50), ...fields(2, VERSION), ...description);
    directory.push(...fields(2, 0, 0, 0), ...fields(4, 0, offset), ...name);
    files.push(header, data);
    offset += header.length + data.length;
    count++;
  }
  const end = [
    ...fields(4, 0x06054b50),
    ...fields(2, 0, 0, count, count),
    ...fields(4, directory.length, offset),
    0,
    0,
  ];
  return new Blob([...files, Uint8Array.from([...directory, ...end])], { type });
}
