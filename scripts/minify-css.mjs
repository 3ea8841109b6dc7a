// Minifies the CSS of one css`` template with esbuild's minifier, which rewrites nothing that today's browsers know.
import { transformSync } from 'esbuild';

function minify(text) {
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true, charset: 'utf8' });
  if (warnings.length) throw new Error(`${warnings[0].text}, in: ${warnings[0].location.lineText}`);
  return code.trim();
}

/** Whether a position after this text lies inside a style rule. `@media` and `@layer` hold rules. */
function isInRule(text) {
  const open = [];
  for (const [, prelude, brace] of text.matchAll(/([^{};]*)([{}])/g)) {
    if (brace === '{') open.push(prelude.replace(/\/\*.*?\*\//gs, '').trim());
    else open.pop();
  }
  return open.some((prelude) => !prelude.startsWith('@'));
}

/**
 * `runs` are the texts between a template's holes, and so is the result. A hole stands for rules or, inside a rule, for
 * declarations. A template with no rule holds declarations.
 */
export function minifyCss(runs) {
  const holdsDeclarations = runs.length === 1 && !runs[0].includes('{') && runs[0].trim();
  if (holdsDeclarations) return [minify(`a{${runs[0]}}`).slice('a{'.length, -1)];
  const marked = runs.reduce(
    (text, run, index) => `${text}${isInRule(text) ? `--hole-${index}:0` : `@hole-${index};`}${run}`,
  );
  const minified = minify(marked).split(/@hole-\d+;|--hole-\d+: ?0/);
  if (minified.length !== runs.length) throw new Error(`The minifier has merged the holes of: ${marked.slice(0, 200)}`);
  return minified;
}
