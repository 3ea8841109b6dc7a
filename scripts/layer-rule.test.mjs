import { it } from 'node:test';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import { ROOT } from './shell.mjs';

const eslint = new ESLint({ cwd: ROOT });

for (const [filePath, specifier, fault] of [
  ['core/a.ts', '../actions/action.js', 'core/ may not import actions'],
  ['forms/a.ts', '../data/selection.js', 'forms/ may not import data'],
  ['data/a.ts', 'lit', 'imports no Lit'],
  ['components/base/a.ts', '../button/button.js', 'only lazily'],
  ['components/switch/a.ts', '../tabs/overflow.js', 'belongs in components/base/'],
  ['components/switch/a.ts', '../tabs/tab.js', undefined],
  ['components/switch/a.ts', '../tabs/index.js', undefined],
  ['stories/a.ts', '../components/button/index.js', 'public entry points only'],
  ['core/shared.ts', './signals.js', 'runs in a circle'],
  ['components/button/a.ts', '../base/dom/dom.js', undefined],
]) {
  it(`${filePath} importing ${specifier}: ${fault ?? 'allowed'}`, async () => {
    const [{ messages }] = await eslint.lintText(`import '${specifier}';\n`, { filePath });
    expect(messages).to.have.length(fault ? 1 : 0);
    if (fault) expect(messages[0].message).to.include(fault);
  });
}
