// A Vite plugin that takes the comments and indentation out of Lit's css`` and html`` templates.
import MagicString from 'magic-string';
import ts from 'typescript';

const MINIFIERS = {
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?| (>) |(:) /g, '$1$2$3')
      .replaceAll(';}', '}'),
  // White space between tags may show, so a run of it becomes one space instead of none.
  html: (text) => text.replace(/\s*\n\s*/g, ' ').replace(/ >/g, '>'),
};

function literalsOf({ template }) {
  return ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map((span) => span.literal)]
    : [template];
}

export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/(css|html)`/.test(code)) return undefined;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
      const edits = [];
      const visit = (node) => {
        const minify = ts.isTaggedTemplateExpression(node) && MINIFIERS[node.tag.getText()];
        if (minify) edits.push(...literalsOf(node).map((literal) => [literal.getStart(), literal.end, minify]));
        ts.forEachChild(node, visit);
      };
      visit(file);
      const source = new MagicString(code);
      for (const [start, end, minify] of edits) {
        // The delimiters stay as they are: a space beside `${…}` separates two values.
        const [from, to] = [start + 1, end - (code[end - 1] === '`' ? 1 : 2)];
        if (from < to) source.overwrite(from, to, minify(code.slice(from, to)));
      }
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
