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

  const get = async (address) => (await call(address)).json();
  const names = async (query) => (await get(`/api/cities?limit=50&${query}`)).rows.map(({ name }) => name);

  it('gives pages that add up to the whole list', async () => {
    const query = '/api/cities?region=DE&sort=capital:desc&sort=countryName:asc';
    const all = await get(query);
    const pages = await Promise.all([0, 250, 500].map((offset) => get(`${query}&limit=250&offset=${offset}`)));
    expect(all[0].name).to.equal('Berlin');
    expect(pages.flatMap(({ rows }) => rows)).to.deep.equal(all);
    expect(pages.map(({ total }) => total)).to.deep.equal([all.length, all.length, all.length]);
  });

  it('searches for text, whatever its case and accents', async () => {
    expect(await names('q=SAO+PAULO')).to.include('São Paulo');
    expect(await names('q=lodz')).to.include('Łódź');
    expect(await names('q=Mádrid')).to.include('Madrid');
    expect(await names("q=n'djamena")).to.have.length(1);
    for (const q of ['%25', 'M_drid']) expect(await names(`q=${q}`)).to.deep.equal([]);
  });

  it('filters by text, range and truth', async () => {
    const query = 'filter[countryName]=norw&filter[population][min]=200000&filter[population][max]=1e6';
    expect(await names(`${query}&sort=name:asc`)).to.deep.equal(['Bergen', 'Oslo']);
    expect(await names(`${query}&filter[capital]=false`)).to.deep.equal(['Bergen']);
    expect(await names(`${query}&filter[name][in]=Oslo&filter[name][in]=Berg`)).to.deep.equal(['Oslo']);
  });

  it('says what is wrong with a parameter', async () => {
    const details = {
      'limit=0': '“limit” must be',
      'limit=10001': '“limit” must be',
      'offset=-1': '“offset” must be',
      'sort=name': 'field:asc',
      'sort=size:asc': 'The fields are: id, name',
      'filter[constructor]=a': 'Cannot filter by “constructor”',
      'filter=a': 'filter[field]',
      'filter[name][min]=a': 'no range',
      'filter[population][min]=many': 'must be a number',
      'filter[capital]=yes': 'true or false',
      'q=a%00': 'U+0000',
    };
    for (const [query, detail] of Object.entries(details)) {
      const problem = await get(`/api/cities?${query}`);
      expect(problem.status, query).to.equal(400);
      expect(problem.detail).to.include(detail);
    }
  });

  it('has a million distances', async () => {
    expect(await get('/api/distances?offset=1001000')).to.deep.equal({ rows: [], total: 1_001_000 });
    const { rows } = await get('/api/distances?filter[from]=london, united&filter[to]=paris');
    expect(rows).to.have.length(1);
    expect(rows[0].km).to.be.closeTo(344, 2);
  });

  it('pages distances that are sorted by two fields', async () => {
    for (const direction of ['asc', 'desc']) {
      const query = `/api/distances?filter[km][max]=100&sort=from:${direction}&sort=km:desc`;
      const { rows } = await get(`${query}&limit=200`);
      expect(rows).to.have.length(200);
      expect((await get(`${query}&offset=77&limit=123`)).rows).to.deep.equal(rows.slice(77));
    }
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
