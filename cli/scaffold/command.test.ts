import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { stringify } from 'yaml';
import { Refusal, WrongCall } from '../refusal.js';
import { scaffold } from './command.js';

const rows = { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' } } } };
const DOCUMENT = {
  openapi: '3.1.0',
  info: { title: 'Café' },
  paths: { '/notes': { get: { responses: { 200: { content: { 'application/json': { schema: rows } } } } } } },
};

describe('guiraffe scaffold', () => {
  let folder;
  const at = (name) => path.join(folder, name);
  const read = (name) => readFileSync(at(name), 'utf8');
  const run = (content, ...more) => {
    writeFileSync(at('document'), content);
    return scaffold([at('document'), '--out', at('admin'), ...more], at('dist'));
  };
  async function refusalOf(promise) {
    const error = await promise.then(
      () => expect.fail('It succeeded'),
      (error) => error,
    );
    expect(error).to.be.instanceOf(Refusal);
    return error;
  }

  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'guiraffe-scaffold-'));
    mkdirSync(at('dist/cdn'), { recursive: true });
    for (const name of ['theme.css', 'cdn/auto.js', 'cdn/auto.js.map']) writeFileSync(at(`dist/${name}`), name);
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  const json = JSON.stringify(DOCUMENT);
  for (const [name, content] of [
    ['JSON', json],
    ['JSON with a byte-order mark', `\uFEFF${json}`],
    ['JSON in UTF-16', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['YAML with Windows line ends', stringify(DOCUMENT).replaceAll('\n', '\r\n')],
  ]) {
    it(`reads ${name}, and copies the library beside the page`, async () => {
      expect(await run(content)).to.include('Notes: list');
      expect(read('admin/index.html')).to.include('<title>Café</title>');
      expect(readdirSync(at('admin/guiraffe'))).to.deep.equal(['auto.js', 'theme.css']);
    });
  }

  it('reads from an address, and says what the server has answered instead', async (test) => {
    const server = createServer(({ url }, response) => response.writeHead(url === '/api.json' ? 200 : 403).end(json));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    test.after(() => server.close().closeAllConnections());
    const from = (name) =>
      scaffold([`http://127.0.0.1:${server.address().port}/${name}`, '--out', at('admin')], at('dist'));
    expect((await refusalOf(from('other'))).message).to.include('the server answered 403');
    expect(await from('api.json')).to.include('Notes: list');
  });

  for (const [name, content, message] of [
    ['Swagger 2', '{ "swagger": "2.0" }', 'Swagger 2'],
    ['an empty file', '', 'no OpenAPI 3 document'],
    ['a web page', '<!doctype html>', 'it is a web page'],
    ['broken JSON', '{ "openapi": ', 'Could not read'],
    ['YAML in a circle', 'openapi: 3.0.0\npaths: &a\n  /b: *a', 'Could not read'],
    ['a document with no list', '{ "openapi": "3.0.3", "paths": { "/ping": { "post": {} } } }', 'POST /ping'],
    ['a path in another document', '{ "openapi": "3.0.3", "paths": { "/a": { "$ref": "a.json" } } }', 'not fetched'],
  ]) {
    it(`refuses ${name}, and writes nothing`, async () => {
      expect((await refusalOf(run(content))).message).to.include(message);
      expect(readdirSync(folder)).not.to.include('admin');
    });
  }

  it('overwrites an edited file only with --force', async () => {
    await run(json);
    await run(json);
    writeFileSync(at('admin/index.html'), 'Mine');
    rmSync(at('admin/guiraffe/auto.js'));
    expect((await refusalOf(run(json))).message).to.include(at('admin/index.html'));
    expect([read('admin/index.html'), ...readdirSync(at('admin/guiraffe'))]).to.deep.equal(['Mine', 'theme.css']);
    await run(json, '--force');
    expect(read('admin/index.html')).to.include('<g-app');
  });

  it('tells a wrong call from a wrong document', async () => {
    for (const args of [[], ['a.json'], ['a.json', '--out', 'a', '--forse']]) {
      expect(await refusalOf(scaffold(args, at('dist')))).to.be.instanceOf(WrongCall);
    }
  });
});
