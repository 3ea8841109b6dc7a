// The HTML that a story offers to copy.
import type { StoryContext } from '@storybook/web-components-vite';

const WIDTH = 100;
/** Classes of preview.css, which mean nothing in another page. */
const SCAFFOLDING = '.stack, .row, .tall, .cards';

const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const indent = (line: string) => `  ${line}`;

function linesOf(node: Node): string[] {
  if (node instanceof Text) return node.data.trim() ? [escape(node.data.trim().replace(/\s+/g, ' '))] : [];
  if (!(node instanceof Element)) return [];
  const children = [...(node instanceof HTMLTemplateElement ? node.content : node).childNodes].flatMap(linesOf);
  if (node.matches(SCAFFOLDING)) {
    if (node.localName === 'div') return children;
    node.removeAttribute('class');
  }
  const attributes = [...node.attributes].map(({ name, value }) =>
    value ? `${name}="${value.replace(/&(?=[\w#])/g, '&amp;').replaceAll('"', '&quot;')}"` : name,
  );
  const start = `<${[node.localName, ...attributes].join(' ')}>`;
  const end = node.outerHTML.endsWith(`</${node.localName}>`) ? `</${node.localName}>` : '';
  const whole = start + children.join('') + end;
  if (children.length < 2 && !node.children.length && whole.length <= WIDTH) return [whole];
  const opening = start.length <= WIDTH ? [start] : [`<${node.localName}`, ...attributes.map(indent), '>'];
  return [...opening, ...children.map(indent), end].filter(Boolean);
}

/** The properties and listeners that a Lit template binds, which its HTML cannot show. */
function bindingsOf(value): string[] {
  if (Array.isArray(value)) return value.flatMap(bindingsOf);
  if (!Array.isArray(value?.values)) return [];
  return value.values.flatMap(
    (part, at) => /\s([.@][\w-]+)=$/.exec(value.strings?.[at] ?? '')?.[1] ?? bindingsOf(part),
  );
}

/** Indents rendered markup, drops the catalog's own layout, and names what has to come from script. */
export function htmlToCopy(markup: string, context: StoryContext): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const needs = [...new Set(bindingsOf(context.originalStoryFn(context.args, context)))].map((name) =>
    name.startsWith('.') ? `set ${name}` : `listen for ${name.slice(1)}`,
  );
  const note = needs.length ? [`<!-- In script: ${needs.join(', ')}. -->`] : [];
  return [...note, ...[...template.content.childNodes].flatMap(linesOf)].join('\n');
}
