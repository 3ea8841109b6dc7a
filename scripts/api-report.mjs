// The public surface of dist/, one fact a line, as in api-report.txt. Run it after a build to add what is new.
// It refuses to drop a line, because whatever has been released is supported for good.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { elementsOf } from './manifest.mjs';
import { collectMessages } from './messages.mjs';
import { filesIn, ROOT } from './shell.mjs';
import { readTokens } from './theme-css.mjs';

export const REPORT = path.join(ROOT, 'api-report.txt');

/** Lit's own members, which are there whether or not we override them. */
const LIFECYCLE = /Callback$|^(host[A-Z]|(perform|request)Update$)/;

const inDist = (file) => path.join(ROOT, 'dist', file);
const load = (file) => import(pathToFileURL(inDist(file)));

/** By specifier, the file of each entry point in dist/, without its ending. */
export function entryPoints() {
  const components = filesIn(['components'], /^components\/[\w-]+\/index\.ts$/).map((file) =>
    file.slice(0, -'/index.ts'.length),
  );
  const folders = ['remote', 'actions', 'forms', 'data', ...components].map((folder) => [
    `guiraffe/${folder}`,
    `${folder}/index`,
  ]);
  return { guiraffe: 'index', 'guiraffe/elements': 'elements', ...Object.fromEntries(folders) };
}

/** The exports of each entry point, and the members and parameters of those that are no element. */
function* exportFacts(elementNames) {
  const entries = Object.entries(entryPoints());
  const program = ts.createProgram(
    entries.map(([, file]) => inDist(`${file}.d.ts`)),
    { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules/'));
  const parametersOf = (symbol) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters.map((_, index) => index + 1));

  for (const [specifier, file] of entries) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(inDist(`${file}.d.ts`))),
    )) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      yield `${specifier} exports ${name}`;
      if (specifier !== 'guiraffe' || elementNames.includes(name) || !isOurs(symbol)) continue;
      const isType = symbol.flags & ts.SymbolFlags.Type;
      for (const number of isType ? [] : parametersOf(symbol)) yield `${name} takes argument ${number}`;
      const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
      for (const { value } of type.isUnion() ? type.types.filter((part) => part.isStringLiteral()) : [])
        yield `${name} may be "${value}"`;
      for (const member of checker
        .getPropertiesOfType(type)
        .filter((each) => isOurs(each) && /^[a-z]/i.test(each.name) && !LIFECYCLE.test(each.name))) {
        yield `${name} has ${member.name}`;
        for (const number of parametersOf(member)) yield `${name}.${member.name} takes argument ${number}`;
      }
    }
  }
}

function* elementFacts(elements, classes) {
  const kinds = {
    attributes: 'attribute',
    members: 'member',
    events: 'event',
    slots: 'slot',
    cssParts: 'part',
    cssStates: 'state',
    cssProperties: 'property',
  };
  for (const element of elements) {
    const tag = `<${element.tagName}>`;
    yield tag;
    for (const [list, kind] of Object.entries(kinds))
      for (const { name } of element[list] ?? []) yield `${tag} ${kind} ${name || '(default)'}`;
    for (const [name, { oneOf = [] }] of classes[element.name].elementProperties)
      for (const value of oneOf) yield `${tag} ${name} may be "${value}"`;
    for (const name of commandsOf(element)) yield `${tag} command ${name}`;
  }
}

/** Those that its description lists after "Its commands:". */
function commandsOf({ description = '' }) {
  const sentence = /Its commands?:(.*?)(?:[.;](?:\s|$)|$)/s.exec(description.replace(/\(.*?\)/gs, ''))?.[1] ?? '';
  return [...sentence.matchAll(/`([\w-]+)`/g)].map(([, name]) => name);
}

async function iconNames() {
  const { commonIcons } = await load('theme/icon-set.js');
  const { iconPacks } = await load('theme/icon-packs.js');
  const packs = await Promise.all(iconPacks.map(([, loadPack]) => loadPack()));
  return [...commonIcons.keys(), ...packs.flatMap((pack) => Object.keys(pack.default))];
}

export async function currentFacts() {
  const elements = elementsOf(JSON.parse(readFileSync(inDist('custom-elements.json'), 'utf8')));
  const tokens = (await readTokens()).flatMap(({ name, value }) => [name, ...(value.match(/--g-[\w-]+/g) ?? [])]);
  const icons = await iconNames();
  const facts = [
    ...exportFacts(elements.map(({ name }) => name)),
    ...elementFacts(elements, await load('elements.js')),
    ...tokens.map((name) => `token ${name}`),
    ...Object.keys(await collectMessages()).map((key) => `message ${key}`),
    ...icons.map((name) => `icon ${name}`),
  ];
  return [...new Set(facts)].sort();
}

export const reportedFacts = () => (existsSync(REPORT) ? readFileSync(REPORT, 'utf8').split('\n').filter(Boolean) : []);

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const facts = await currentFacts();
  const dropped = reportedFacts().filter((fact) => !facts.includes(fact));
  if (dropped.length) throw new Error(`These are gone, which would break programs:\n${dropped.join('\n')}`);
  writeFileSync(REPORT, `${facts.join('\n')}\n`);
}
