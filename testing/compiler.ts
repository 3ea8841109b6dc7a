import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import ts from 'typescript';

const STRICT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
};

/** The compiler's errors in each of `sources`, as if they were files beside `url`: `{ line, text }`, with lines from 0. */
export function typeErrorsIn(url, sources, options = {}) {
  const names = sources.map((_, index) => fileURLToPath(new URL(`in-memory-${index}.ts`, url)).replaceAll('\\', '/'));
  const host = ts.createCompilerHost({ ...STRICT, ...options });
  const { readFile } = host;
  host.readFile = (file) => sources[names.indexOf(file)] ?? readFile(file);
  const program = ts.createProgram(names, { ...STRICT, ...options }, host);
  return names.map((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => ({
        line: file.getLineAndCharacterOfPosition(start).line,
        text: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    );
  });
}

/** A test for each line: after `prelude`, the `accepted` ones compile and the `refused` ones do not. */
export function itCompiles(url, { prelude, options }, { accepted, refused }) {
  const lines = [...accepted, ...refused];
  const [errors] = typeErrorsIn(url, [[prelude, ...lines.map((line) => `{ ${line} }`)].join('\n')], options);
  const first = prelude.split('\n').length;
  const errorsIn = (test) => errors.filter(({ line }) => test(line - first)).map(({ text }) => text);

  it('accepts the prelude', () => expect(errorsIn((index) => index < 0).join('\n')).to.equal(''));
  lines.forEach((line, index) => {
    const found = errorsIn((at) => at === index).join('\n');
    if (index < accepted.length) it(`accepts ${line}`, () => expect(found, found).to.equal(''));
    else it(`refuses ${line}`, () => expect(found).to.not.equal(''));
  });
}
