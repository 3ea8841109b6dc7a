// Each framework's own checker accepts its application, and refuses each element in mistakes/.
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { ROOT } from '../../scripts/shell.mjs';

const HERE = path.join(ROOT, 'e2e/frameworks');
const INSTALLED = path.join(HERE, 'node_modules/guiraffe');

// As in a user's project, the package stands beside the frameworks whose types it extends.
before(() => {
  rmSync(INSTALLED, { recursive: true, force: true });
  const filter = (file) => !/\.map$|[\\/]cdn$/.test(file);
  for (const name of ['package.json', 'dist'])
    cpSync(path.join(ROOT, name), path.join(INSTALLED, name), { recursive: true, filter });
});

const run = (script, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [`node_modules/${script}`, ...args], { cwd: HERE }, (_, out, errors) =>
      resolve(out + errors),
    ),
  );

const TSC_ERROR = /^(\S+)\((\d+),\d+\): error/gm;
const CHECKERS = {
  'react.tsx': { command: ['typescript/bin/tsc'], error: TSC_ERROR },
  'Mistakes.vue': { command: ['vue-tsc/bin/vue-tsc.js', '-p', 'tsconfig.vue.json'], error: TSC_ERROR },
  'Mistakes.svelte': {
    command: ['svelte-check/bin/svelte-check', '--tsconfig', 'tsconfig.svelte.json', '--output', 'machine'],
    error: /ERROR "(.+?)" (\d+):/g,
  },
};

describe('the types', { concurrency: true }, () => {
  for (const [file, { command, error }] of Object.entries(CHECKERS)) {
    it(`let ${command[0].split('/')[0]} find each mistake, and nothing else`, async () => {
      const output = await run(...command);
      const found = [...output.matchAll(error)].map(([, name, line]) => `${name.replace(/\\+/g, '/')}:${line}`);
      const wanted = readFileSync(path.join(HERE, 'mistakes', file), 'utf8')
        .split('\n')
        .flatMap((line, index) => (line.includes('<g-') ? `mistakes/${file}:${index + 1}` : []));
      expect([...new Set(found)], output).to.have.members(wanted);
    });
  }

  it('have entry points that bare Node can import', async () => {
    for (const name of ['react', 'vue', 'svelte']) expect(Object.keys(await import(`guiraffe/${name}`))).to.eql([]);
  });
});

describe('the data for editors', () => {
  it('has each tag, with its attributes and their values', () => {
    const require = createRequire(import.meta.url);
    const { tags } = require('guiraffe/html-data.json');
    const { modules } = require('guiraffe/custom-elements.json');
    expect(tags.map(({ name }) => name)).to.eql(modules.flatMap((each) => each.declarations.map((it) => it.tagName)));
    const { attributes, description } = tags.find(({ name }) => name === 'g-button');
    const attribute = (wanted) => attributes.find(({ name }) => name === wanted);
    expect(description.value).to.match(/button/i);
    expect(attribute('variant').values).to.deep.include({ name: 'primary' });
    expect(attribute('disabled').valueSet).to.equal('v');
  });
});
