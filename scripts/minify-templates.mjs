// A Vite plugin that takes the comments and indentation out of Lit's css`` and html`` templates, and writes the
// theme's tokens into the styles. Repeated text costs next to nothing once gzipped; a shared module of tokens would
// make every element carry those of all the chunks that it may load.
import MagicString from 'magic-string';
import { tsImport } from 'tsx/esm/api';
import ts from 'typescript';
import { minifyCss } from './minify-css.mjs';

const tokens = await tsImport('../theme/tokens.ts', import.meta.url);

/** White space between tags may show, so a run of it becomes one space, unless it is where none can show. */
const minifyHtml = (text) =>
  text
    .replace(/\s*\n\s*/g, ' ')
    .replace(/ >/g, '>')
    .replace(/ (?=<\/?(?:div|path)\b|<\/(?:button|svg)>)/g, '')
    .replace(/(<\/div>|<(?:div|button|svg)\b[^<>]*>) /g, '$1');

/** Each takes the runs of text between the holes of a template. */
const MINIFIERS = { css: minifyCss, html: (runs) => runs.map(minifyHtml) };

/** The CSS of `t.surface` or `t.gap(2)`; `undefined` for any other expression. */
function tokenText(expression) {
  const [, name, steps] = /^t\.(\w+)(?:\((-?[\d.]+)\))?$/.exec(expression.getText()) ?? [];
  return (steps ? tokens[name](Number(steps)) : tokens[name])?.cssText;
}

/** The runs of text in a template, as `[start, end, text]`, with the tokens between them filled in. */
function runsOf({ template }, code) {
  const inner = (literal) => [literal.getStart() + 1, literal.end - (code[literal.end - 1] === '`' ? 1 : 2)];
  const runOf = (literal) => [...inner(literal), code.slice(...inner(literal))];
  const runs = [runOf(template.head ?? template)];
  for (const { expression, literal } of template.templateSpans ?? []) {
    const [token, next] = [tokenText(expression), runOf(literal)];
    const [start, , text] = token ? runs.pop() : [];
    runs.push(token ? [start, next[1], text + token + next[2]] : next);
  }
  return runs;
}

export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/(css|html)`/.test(code)) return undefined;
      const source = new MagicString(code);
      const visit = (node) => {
        const minify = ts.isTaggedTemplateExpression(node) && MINIFIERS[node.tag.getText()];
        if (minify) {
          const runs = runsOf(node, code);
          const texts = minify(runs.map(([, , text]) => text));
          for (const [index, [start, end]] of runs.entries())
            if (start < end) source.overwrite(start, end, texts[index]);
        }
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
