import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, it } from 'node:test';
import { loadRows } from './load-rows.js';

let respond;
const server = createServer((_, response) => respond(response)).listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());

function load(answer, options, path = '/') {
  respond = typeof answer === 'function' ? answer : (response) => response.end(answer);
  return loadRows(`http://127.0.0.1:${server.address().port}${path}`, options);
}

const refuses = (answer, message) => assert.rejects(load(answer), { message });
const rows = [{ id: 1, name: 'Zoë' }, { id: 2, name: null }, { id: 3 }];

it('reads the same rows from every shape', async () => {
  const lines = rows.map((row) => JSON.stringify(row)).join('\r\n\r\n');
  const shapes = ['rows', 'items', 'data', 'nodes', 'results'].map((key) => ({ [key]: rows }));
  for (const text of [lines, ...[rows, [null, ...rows], ...shapes].map((json) => JSON.stringify(json))]) {
    for (const bytes of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      assert.deepEqual(await load(bytes), { rows });
    }
  }
  assert.deepEqual(await load('{"id":3}', {}, '/a.jsonl'), { rows: [{ id: 3 }] });
  assert.deepEqual(await load('{"id":3,"data":[]}', {}, '/a.jsonl'), { rows: [{ id: 3, data: [] }] });
  assert.deepEqual(await load('id\n3'), { rows: [{ id: 3 }], fields: ['id'] });
});

it('reads a total, and empty answers', async () => {
  for (const total of [90, '90']) assert.deepEqual(await load(JSON.stringify({ rows, total })), { rows, total: 90 });
  for (const empty of ['[]', 'null', '{"rows":null}', (response) => response.writeHead(204).end()]) {
    assert.deepEqual(await load(empty), { rows: [] });
  }
});

it('never rounds an integer', async () => {
  const { rows } = await load('[{"id": 9007199254740993, "ids":[-12345678901234567891], "n":9007199254740991}]');
  assert.deepEqual(rows, [{ id: '9007199254740993', ids: ['-12345678901234567891'], n: 9007199254740991 }]);
});

it('converts JSON values to the declared types', async () => {
  for (const [column, row, expected] of [
    [{ field: 'pay.net', type: 'number' }, { pay: { net: '1.250' } }, { pay: { net: 1.25 } }],
    [{ field: 'pay[0]', type: 'number' }, { pay: ['2'] }, { pay: [2] }],
    [{ field: 'a.b', type: 'number' }, { 'a.b': 'none' }, { 'a.b': 'none' }],
    [{ field: 'day', type: 'date' }, { day: '4.3.2024' }, { day: '2024-03-04' }],
    [{ field: 'on', type: 'boolean' }, { on: 1 }, { on: true }],
    [{ field: 'name' }, { Name: '7' }, { Name: '7', name: '7' }],
  ]) {
    assert.deepEqual((await load(JSON.stringify([row]), { locale: 'de', columns: [column] })).rows, [expected]);
  }
});

it('names the cause of a failed request', async () => {
  await refuses((response) => response.writeHead(404).end(), /404/);
  await refuses((response) => response.writeHead(500).end('{"detail":"Disk full"}'), /Disk full \(500/);
  await refuses('\n<!DOCTYPE html><title>Sign in</title>', /sign in again/);
  await refuses((response) => response.destroy(), /could not be reached/);
  await refuses((response) => response.write('a,b\n1,2\n', () => response.socket.end()), /connection was lost/);
});

it('refuses more than 256 MB without waiting for the end', async () => {
  await refuses((response) => response.writeHead(200, { 'content-length': 2 ** 28 + 1 }).write('['), /256 MB/);
  const megabyte = Buffer.alloc(2 ** 20, 32);
  await refuses((response) => response.on('drain', () => response.write(megabyte)).write(megabyte), /256 MB/);
});

it('reports rising progress', async () => {
  const fractions = [];
  const { rows } = await load(`a,b\n${'x,1.5\n'.repeat(200_000)}`, { progress: (value) => fractions.push(value) });
  assert.equal(rows.length, 200_000);
  assert.ok(fractions.at(-1) > 0.5 && fractions.every((value, at) => value >= (fractions[at - 1] ?? 0) && value <= 1));
});

it('passes an abort through', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, progress: () => controller.abort() };
  await assert.rejects(
    load((response) => response.write('['), options),
    { name: 'AbortError' },
  );
});
