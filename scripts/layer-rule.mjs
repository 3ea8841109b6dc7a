// The ESLint rule that keeps imports pointing down the layers of docs/architecture.md, and never in a circle.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './shell.mjs';

const MODELS = ['core', 'remote', 'actions', 'forms', 'data'];
const MAY_IMPORT = {
  core: [],
  remote: ['core'],
  actions: ['core', 'remote'],
  forms: ['core', 'remote'],
  data: ['core', 'remote'],
  cli: MODELS,
  theme: ['core'],
  'components/base': [...MODELS, 'theme'],
  components: [...MODELS, 'theme', 'components/base'],
};
const APPLICATIONS = ['examples', 'stories', 'e2e', 'bench'];

function layerOf(file) {
  const relative = path.relative(ROOT, file).replaceAll('\\', '/');
  return relative.startsWith('components/base/') ? 'components/base' : relative.split('/')[0];
}

const resolve = (from, specifier) => path.resolve(path.dirname(from), specifier).replace(/\.js$/, '.ts');

const imported = new Map();

/** The files that one loads when it runs. Types and dynamic imports make no circle. */
function importsOf(file) {
  if (!imported.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const found = text.matchAll(/^(?:import|export) (?!type )(?:[^;'`]*? from )?'(\.[^']*)';/gm);
    imported.set(
      file,
      [...found].map(([, specifier]) => resolve(file, specifier)),
    );
  }
  return imported.get(file);
}

function reaches(from, goal, seen = new Set()) {
  if (from === goal) return true;
  return !seen.has(from) && importsOf(from).some((next) => reaches(next, goal, seen.add(from)));
}

const elementFolderOf = (file) => path.relative(ROOT, file).split(path.sep)[1];
const isRegistration = (file) => path.relative(ROOT, file).split(path.sep).slice(2).join() === 'index.ts';
const isElementClass = (file) => existsSync(file) && /^ \* @tag /m.test(readFileSync(file, 'utf8'));

/** What elements share lies in components/base/, which knows them only as types and loads them only on demand. */
function faultInElementImport(file, target, eager) {
  if (elementFolderOf(file) === elementFolderOf(target)) return false;
  if (!isRegistration(target) && !isElementClass(target))
    return "Import only another element's index.ts or its class. What both need belongs in components/base/.";
  return eager && layerOf(file) === 'components/base' && 'components/base/ may import an element only lazily.';
}

function faultIn(file, specifier, eager) {
  const layer = layerOf(file);
  if (!specifier.startsWith('.')) {
    return (
      MODELS.includes(layer) && /^(lit|@lit)\b/.test(specifier) && `${layer}/ runs in bare Node, and imports no Lit.`
    );
  }
  const target = resolve(file, specifier);
  const targetLayer = layerOf(target);
  if (APPLICATIONS.includes(layer)) {
    const isLibrary = targetLayer in MAY_IMPORT || /^(index|elements)\.ts$/.test(targetLayer);
    return isLibrary && `${layer}/ imports the library through its public entry points only.`;
  }
  if (!(layer in MAY_IMPORT)) return false;
  if (targetLayer === 'components' && layer.startsWith('components')) {
    const fault = faultInElementImport(file, target, eager);
    if (fault) return fault;
  } else if (targetLayer !== layer && !MAY_IMPORT[layer].includes(targetLayer))
    return `${layer}/ may not import ${targetLayer}.`;
  return eager && reaches(target, file) && 'This import runs in a circle.';
}

export const layerRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const isLibraryTest = context.filename.endsWith('.test.ts') && layerOf(context.filename) in MAY_IMPORT;
    const check = (node) => {
      if (isLibraryTest || typeof node.source?.value !== 'string') return;
      const eager = node.type !== 'ImportExpression' && node.importKind !== 'type' && node.exportKind !== 'type';
      const message = faultIn(context.filename, node.source.value, eager);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
