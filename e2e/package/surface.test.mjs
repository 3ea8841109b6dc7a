// What dist/ offers, and whether tools can find their way in it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { currentFacts, entryPoints, reportedFacts } from '../../scripts/api-report.mjs';
import { filesIn, ROOT } from '../../scripts/shell.mjs';
import { tarball } from './tarball.mjs';

const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');

describe('the public surface', async () => {
  const [now, reported] = [new Set(await currentFacts()), new Set(reportedFacts())];

  it('has lost nothing', () => expect([...reported].filter((fact) => !now.has(fact)).join('\n')).to.equal(''));

  it('has gained nothing that is not in api-report.txt (run scripts/api-report.mjs)', () => {
    expect([...now].filter((fact) => !reported.has(fact)).join('\n')).to.equal('');
  });

  it('has no "any" in its types', () => {
    const withAny = (file) => /\bany\b/.test(read(file).replace(/\/\*.*?\*\/|'any'/gs, ''));
    expect(filesIn(['dist'], /\.d\.ts$/).filter(withAny)).to.deep.equal([]);
  });
});

describe('the package', () => {
  it('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball())).buffer },
      strict: true,
    });
    expect(messages.map((message) => formatMessage(message, pkg)).join('\n')).to.equal('');
  });

  it('has types that are not wrong', () => {
    const entries = Object.keys(entryPoints()).map((specifier) => specifier.replace('guiraffe', '.'));
    const args = [
      'node_modules/@arethetypeswrong/cli/dist/index.js',
      tarball(),
      '--profile',
      'esm-only',
      '--format',
      'ascii',
      '--entrypoints',
      ...entries,
    ];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
    expect(status, stdout).to.equal(0);
  });

  it('has declarations that compile, for those who do not skip libraries', () => {
    const files = filesIn(['dist'], /^dist\/(?!types\/).*\.d\.ts$/).map((file) => path.join(ROOT, file));
    const options = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, strict: true, types: [] };
    const program = ts.createProgram(files, options);
    const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
    expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).to.equal('');
  });

  it('has source maps that hold their sources', () => {
    const maps = filesIn(['dist'], /\.js\.map$/);
    expect(maps).to.include('dist/components/button/button.js.map');
    expect(
      maps.filter((file) => !JSON.parse(read(file)).sourcesContent || !existsSync(path.join(ROOT, file.slice(0, -4)))),
    ).to.deep.equal([]);
  });

  it('parses its expressions whatever the application has told jsep', async () => {
    const { default: jsep } = await import('jsep');
    jsep.removeBinaryOp('+');
    jsep.addLiteral('two', 5);
    const { parseExpression } = await import('../../dist/actions/expressions/expression.js');
    expect(parseExpression('1 + two')(() => 2)).to.equal(3);
  });

  it('can be imported in bare Node, by every entry point', async () => {
    for (const specifier of [...Object.keys(entryPoints()), 'guiraffe/dist/cdn/guiraffe.js']) {
      expect(Object.keys(await import(specifier)), specifier).to.have.length.above(0);
    }
    for (const typesOnly of ['react', 'vue', 'svelte']) await import(`guiraffe/${typesOnly}`);
  });
});
