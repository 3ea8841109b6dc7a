// What frameworks and editors need to know of the elements, from the manifest: dist/types/ and dist/html-data.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { elementsOf } from './manifest.mjs';

const lines = (items, write) => items.map(write).join('\n');
const comment = (text) => (text ? `  /** ${text.replaceAll('\n', ' ').replaceAll('*/', '*\\/')} */\n` : '');
const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** What may be assigned to a property, which for a few is more than it gives back. */
function typeOfProperty(element, { name, type, attribute }) {
  const of = (member) => `G.${element.name}['${member}']`;
  if (type?.text.startsWith('HTMLFormElement')) return `${of(name)} | string`;
  if (name === 'rows' && element.tagName === 'g-table') return `${of(name)} | Blob`;
  if (name === 'value' && element.members.some((member) => member.name === 'modelValue'))
    return `${of(name)} | Extract<${of('modelValue')}, number> | null`;
  return attribute ? `Property<${of(name)}>` : of(name);
}

/** Its writable properties, and the attributes that have another name. Of two namesakes, frameworks set the property. */
function propsOf(element) {
  const fields = (element.members ?? []).filter(({ kind }) => kind === 'field');
  const properties = fields
    .filter(({ readonly }) => !readonly)
    .map((field) => ({ ...field, type: typeOfProperty(element, field) }));
  const attributes = (element.attributes ?? [])
    .filter(({ name }) => !properties.some((property) => property.name === name))
    .map((attribute) => ({
      ...attribute,
      type: fields.some(({ name }) => name === attribute.fieldName)
        ? `Attribute<G.${element.name}['${attribute.fieldName}']>`
        : 'string',
    }));
  return [...properties, ...attributes];
}

const propsFile = (elements) => `import type * as G from '../elements.js';

/** A number may be written as in HTML. */
type Property<Value> = Value | (Value extends number ? \`\${number}\` : never);

/** There is no \`false\`: Vue and Svelte would write it as text, which turns the attribute on. */
type Attribute<Value> = unknown extends Value ? string : Value extends boolean ? true | '' : Property<Extract<Value, string | number>>;

${lines(
  elements,
  (element) => `export interface ${element.name}Props {
${lines(propsOf(element), ({ name, type, description }) => `${comment(description)}  '${name}'?: ${type} | undefined;`)}
}
`,
)}`;

/** For each framework: its imports, its name for a listener, the type of one element, and where the tags are declared. */
const FRAMEWORKS = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    listener: (event) => `on${event}`,
    tag: 'Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof Props> & Props & Listeners<Host>',
    declare: (tags) => `declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ${tags} {}
  }
}`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    listener: (event) => camelCase(`on-${event}`),
    // `type="checkbox"` is what makes `v-model` use `checked`.
    tag: `new () => Host & {
  $props: Omit<HTMLAttributes, keyof Props> & Props & Listeners<Host> & PublicProps &
    (Host extends { type: 'checkbox' } ? { type?: 'checkbox' } : unknown);
}`,
    declare: (tags) => `declare module 'vue' {
  interface GlobalComponents extends ${tags} {}
}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    listener: (event) => `on${event}`,
    tag: 'Omit<HTMLAttributes<Host>, keyof Props> & Props & Listeners<Host>',
    declare: (tags) => `declare module 'svelte/elements' {
  interface SvelteHTMLElements extends ${tags} {}
}`,
  },
};

function frameworkFile({ imports, listener, tag, declare }, elements) {
  const names = elements.flatMap(({ events = [] }) => events.map(({ name }) => name));
  const events = [...new Set(names)].filter((name) => name.startsWith('g-')).sort();
  return `${imports}
import type * as G from '../elements.js';
import type * as P from './props.js';

type Listener<Name extends keyof HTMLElementEventMap, Host> = (event: HTMLElementEventMap[Name] & { currentTarget: Host }) => unknown;

/** The events bubble, so each element takes a listener for each. */
interface Listeners<Host> {
${lines(events, (event) => `  '${listener(event)}'?: Listener<'${event}', Host> | undefined;`)}
}

type Tag<Host extends HTMLElement, Props> = ${tag};

interface GuiraffeTags {
${lines(elements, ({ name, tagName, description = '' }) => `${comment(description.split('\n\n')[0])}  '${tagName}': Tag<G.${name}, P.${name}Props>;`)}
}

${declare('GuiraffeTags')}

export {};
`;
}

/** What VS Code offers as an attribute's value. `v` is its set for an attribute that takes none. */
function valuesOf({ type: { text } }) {
  if (text === 'boolean') return { valueSet: 'v' };
  const values = [...text.matchAll(/(?:^|\| )'([^']+)'/g)].map(([, name]) => ({ name }));
  return values.length ? { values } : {};
}

function htmlData(elements) {
  const markdown = (value = '') => ({ kind: 'markdown', value });
  const tags = elements.map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: markdown(attribute.description),
      ...valuesOf(attribute),
    })),
  }));
  return { version: 1.1, tags };
}

export function writeFrameworkTypes(manifest, folder) {
  const elements = elementsOf(manifest);
  const write = (file, text) => writeFileSync(path.join(folder, file), text);
  mkdirSync(path.join(folder, 'types'), { recursive: true });
  write('types/props.d.ts', `${propsFile(elements)}\nexport {};\n`);
  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    write(`types/${name}.d.ts`, frameworkFile(framework, elements));
    write(`types/${name}.js`, 'export {};\n');
  }
  write('html-data.json', JSON.stringify(htmlData(elements), null, 1));
}
