import assert from 'node:assert/strict';
import { it } from 'node:test';
import { zipOf } from '../../../testing/workbooks.js';
import { ZipArchive } from './zip-reader.js';

async function sizeOf(archive, path) {
  let size = 0;
  for await (const piece of archive.read(path)) size += piece.length;
  return size;
}

it('stops unpacking at the limit, whatever size the archive declares', async () => {
  const bytes = Buffer.from(zipOf({ zeros: new Uint8Array(3 * 2 ** 20) }));
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  await assert.rejects(sizeOf(new ZipArchive(bytes, { maxMegabytes: 1 }), 'zeros'), /larger than 1 MB/);
});

it('counts all files against the limit', async () => {
  const archive = new ZipArchive(zipOf({ zeros: new Uint8Array(600_000) }), { maxMegabytes: 1 });
  assert.equal(await sizeOf(archive, 'zeros'), 600_000);
  await assert.rejects(sizeOf(archive, 'zeros'), /larger than 1 MB/);
});

it('reads sizes of 64 bits', async () => {
  const extra = { 9: new Uint8Array(24) };
  const bytes = Buffer.from(zipOf({ zeros: new Uint8Array(5000) }, { extra }));
  const entry = bytes.subarray(bytes.lastIndexOf('PK\x01\x02'));
  entry.writeUInt16LE(1, 46 + 'zeros'.length);
  [24, 20, 42].forEach((field, index) => {
    entry.writeUInt32LE(entry.readUInt32LE(field), 46 + 'zeros'.length + 4 + 8 * index);
    entry.writeUInt32LE(0xffffffff, field);
  });
  assert.equal(await sizeOf(new ZipArchive(bytes, { maxMegabytes: 1 }), 'zeros'), 5000);
});
