/** Builds elements, and prints them as a person would write them. */
import { attributesOf } from '../../../forms/schema/controls.js';
import type { Markup } from '../../../forms/schema/markup.js';

const WIDTH = 120;
const VOID_TAGS = ['meta', 'link'];

/** Stands for an empty line between elements. */
export const GAP: Markup = { tag: '', attributes: {}, children: [] };

type Child = Markup | string | undefined | false;

/** Attributes and children that are missing or false are left out. */
export function element(
  tag: string,
  attributes: Parameters<typeof attributesOf>[0] = {},
  ...children: Child[]
): Markup {
  return { tag, attributes: attributesOf(attributes), children: children.filter((child) => !!child) as Markup[] };
}

/** An `&` before a parameter's name and `=` starts no character reference in an attribute, and reads better as it is. */
const inAttribute = (value: string) => value.replace(/&(?!&? |[a-z_]+=)/gi, '&amp;').replaceAll('"', '&quot;');
const inText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function startTag({ tag, attributes }: Markup, indent: string): string[] {
  const lines = [`${indent}<${tag}`];
  for (const [index, [name, value]] of Object.entries(attributes).entries()) {
    const attribute = value === true ? name : `${name}="${inAttribute(value)}"`;
    const fits = !index || lines.at(-1)!.length + attribute.length + 2 <= WIDTH;
    lines.push(fits ? `${lines.pop()} ${attribute}` : `${indent}  ${attribute}`);
  }
  lines.push(`${lines.pop()}${VOID_TAGS.includes(tag) ? ' />' : '>'}`);
  return lines;
}

function linesOf(markup: Markup | string, indent: string): string[] {
  if (typeof markup === 'string') return [indent + inText(markup)];
  if (markup === GAP) return [''];
  const { tag, children } = markup;
  const lines = startTag(markup, indent);
  if (VOID_TAGS.includes(tag)) return lines;
  if (children.every((child) => typeof child === 'string')) {
    return [...lines.slice(0, -1), `${lines.at(-1)}${inText(children.join(''))}</${tag}>`];
  }
  const inner = children
    .filter((child, index) => child !== GAP || (index > 0 && (children[index + 1] ?? GAP) !== GAP))
    .flatMap((child) => linesOf(child, `${indent}  `));
  return [...lines, ...inner, `${indent}</${tag}>`];
}

export const printPage = (html: Markup): string => ['<!doctype html>', ...linesOf(html, ''), ''].join('\n');
