import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { startServer } from './server.mjs';

describe('the example server', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'guiraffe-'));
  const start = () => startServer({ databaseFile: path.join(folder, 'cities.sqlite'), port: 0 });
  let server;
  before(async () => (server = await start()));
  after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });

  const call = (address, init) => fetch(new URL(address, server.url), init);
  const post = (body, type = 'application/json') =>
    call('/api/cities', { method: 'POST', headers: { 'Content-Type': type }, body });

  it('keeps a city through a restart', async () => {
    const { id } = await (await post(JSON.stringify({ name: ' Å ', country: 'no', population: 150 }))).json();
    server.close();
    server = await start();
    const cities = await (await call('/api/cities?region=NO')).json();
    expect(cities.find((city) => city.id === id)).to.include({ name: 'Å', countryName: 'Norway', population: 150 });
  });

  it('answers 422 with a pointer to each fault', async () => {
    const response = await post(
      JSON.stringify({ country: 'NO', population: 1.5, capital: true, location: { latitude: '1' } }),
    );
    const { errors } = await response.json();
    expect([response.status, ...errors.map(({ pointer }) => pointer)]).to.deep.equal([
      422,
      '/name',
      '/population',
      '/capital',
      '/location/latitude',
    ]);
  });

  it('refuses what it cannot use', async () => {
    const responses = [
      post('{'),
      post('{}', 'text/plain'),
      post(' '.repeat(100_001)),
      post('{"id":{}}'),
      call('/api/cities/1', { method: 'DELETE' }),
      call('/server/cities.mjs'),
    ];
    expect((await Promise.all(responses)).map(({ status }) => status)).to.deep.equal([400, 415, 413, 404, 404, 404]);
  });
});
