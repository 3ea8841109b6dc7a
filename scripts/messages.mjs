// Collects the built-in English messages from the source. Run by itself, it prints them as JSON.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ROOT } from './shell.mjs';

const FOLDERS = ['actions', 'components', 'core', 'data', 'forms', 'remote', 'theme'];

function librarySources() {
  return FOLDERS.flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((f) => join(folder, f)))
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => [path, readFileSync(join(ROOT, path), 'utf8')])
    .filter(([, text]) => text.includes('defineMessages'));
}

function fail(node, problem) {
  const file = node.getSourceFile();
  throw new Error(`${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${problem}`);
}

/** The value of a string, or of an object of such values. Anything computed would escape translation. */
function literal(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isObjectLiteralExpression(node) || !node.properties.every(ts.isPropertyAssignment))
    fail(node, 'messages must be written as literals');
  return Object.fromEntries(node.properties.map(({ name, initializer }) => [name.text, literal(initializer)]));
}

/** The English templates, sorted by key. `sources` holds pairs of a path and its text. */
export function collectMessages(sources = librarySources()) {
  const messages = new Map();
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'defineMessages') {
      const [prefix, english] = node.arguments.map(literal);
      for (const [name, template] of Object.entries(english)) {
        const key = `${prefix}.${name}`;
        if (messages.has(key) && JSON.stringify(messages.get(key)) !== JSON.stringify(template))
          fail(node, `"${key}" is defined elsewhere with a different text`);
        messages.set(key, template);
      }
    }
    ts.forEachChild(node, visit);
  };
  for (const [path, text] of sources) visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return Object.fromEntries([...messages].sort(([a], [b]) => a.localeCompare(b, 'en')));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(collectMessages(), null, 2));
