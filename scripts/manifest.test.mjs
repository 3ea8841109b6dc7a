import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import 'tsx';
import { createManifest, elementsOf } from './manifest.mjs';
import { filesIn, ROOT } from './shell.mjs';
import { readTokens } from './theme-css.mjs';

const textOf = (folder, pattern) =>
  filesIn([folder], pattern)
    .map((file) => readFileSync(path.join(ROOT, file), 'utf8'))
    .join('\n');

describe('every registered element', async () => {
  const tags = [...textOf('components', /index\.ts$/).matchAll(/define\('([\w-]+)'/g)].map(([, tag]) => tag);
  const elements = elementsOf(createManifest());
  const exported = await import('../index.ts');

  it('is in the manifest, with each attribute described', () => {
    expect(elements.map(({ tagName }) => tagName)).to.have.members(tags);
    const bare = elements.flatMap(({ tagName, attributes = [] }) =>
      attributes.filter((a) => !a.description).map((a) => `${tagName} ${a.name}`),
    );
    expect(bare).to.deep.equal([]);
  });

  it('documents each custom property that it reads, other than the tokens', async () => {
    const namesIn = (text) => text.match(/--g-[\w-]+/g) ?? [];
    const tokens = (await readTokens()).flatMap(({ name, value }) => [name, ...namesIn(value)]);
    const documented = elements.flatMap(({ tagName, cssProperties = [] }) =>
      cssProperties.filter(({ description }) => description).map(({ name }) => `${tagName} ${name}`),
    );
    const read = elements.flatMap(({ tagName, name }) => {
      const styles = [exported[name].styles ?? []].flat(Infinity).join('\n');
      return namesIn(styles).map((property) => `${tagName} ${property}`);
    });
    const isToken = (use) => tokens.includes(use.split(' ').at(-1));
    expect(read.filter((use) => !isToken(use) && !documented.includes(use))).to.deep.equal([]);

    // Sheets that load later, and reads from script, cannot be traced to one element.
    const anywhere = namesIn(textOf('components', /(?<!\.test)\.ts$/));
    const known = [...tokens, ...namesIn(documented.join(' '))];
    expect(anywhere.filter((property) => !known.includes(property))).to.deep.equal([]);
  });

  it('is exported', () => expect(elements.map(({ name }) => name).filter((name) => !exported[name])).to.deep.equal([]));

  it('runs the element contract', () => {
    const covered = textOf('components', /\.test\.ts$/)
      .match(/(?<=\btags: \[)[^\]]+/g)
      .join();
    expect(tags.filter((tag) => !covered.includes(`'${tag}'`))).to.deep.equal([]);
  });

  it('is shown in a story', () => {
    const stories = textOf('stories', /\.stories\.ts$/);
    expect(tags.filter((tag) => !new RegExp(`<${tag}(?![\\w-])`).test(stories))).to.deep.equal([]);
  });
});
