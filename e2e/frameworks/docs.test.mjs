import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');

it('each snippet in docs/frameworks.md is cut from an application that the tests run', () => {
  const apps = readdirSync(new URL('apps', import.meta.url)).map((file) => read(`apps/${file}`));
  const snippets = [...read('../../docs/frameworks.md').matchAll(/^```.+\n([^]*?)\n```/gm)].map(([, code]) => code);
  expect(snippets).to.have.length(apps.length);
  expect(snippets.filter((code) => !apps.some((app) => app.includes(code)))).to.deep.equal([]);
});
