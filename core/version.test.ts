import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { VERSION } from './version.js';

it('VERSION is that of the package', () => {
  expect(VERSION).to.equal(JSON.parse(readFileSync(new URL('../package.json', import.meta.url))).version);
});
