// A Vite plugin that keeps the shared module of glyphs out of every element's first load.
import MagicString from 'magic-string';
import { tsImport } from 'tsx/esm/api';

const glyphs = await tsImport('../theme/lucide.ts', import.meta.url);

/** Writes each glyph into the file that draws it. A bundler would load those of all lazy chunks at once. */
export function inlineGlyphs() {
  return {
    name: 'inline-glyphs',
    enforce: 'pre',
    transform(code) {
      const found = /^import \{([^}]+)\} from '[./]+theme\/lucide\.js';/m.exec(code);
      if (!found) return undefined;
      const constants = [...found[1].matchAll(/(\w+)(?: as (\w+))?/g)].map(
        ([, name, alias = name]) => `const ${alias} = '${glyphs[name]}';`,
      );
      const source = new MagicString(code).overwrite(found.index, found.index + found[0].length, constants.join(' '));
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
