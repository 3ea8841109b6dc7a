/** A column's `<template>`, whose `{field}` holes are filled with text. Data never becomes markup or code. */
import { parseTemplate } from '../../../actions/expressions/template.js';
import { UsageError } from '../../../core/diagnostics.js';
import { checkLink } from '../../../core/url.js';
import { isA } from '../../../core/windows.js';
import { plainText, readerOf } from '../../../data/table/cells.js';

/** Gives a field of a row as its column would show it. */
export type TextOf = (field: string, value: unknown) => string;

/** A copy of the template, and the function that makes it show a row. */
export interface Stamp {
  readonly content: DocumentFragment;
  show(row: object, textOf: TextOf): void;
}

type Writer = (node: Node, row: object, textOf: TextOf) => void;

const HOLE = /\{([^{}]+)\}/;
const URL_ATTRIBUTE = /^(href|xlink:href|src|item-src|poster|cite)$/;
/** These run, style, embed or send what they are given. */
const CODE_ATTRIBUTE = /^(on.*|style|srcdoc|srcset|ping|is|(form)?action|command.*)$/;
const EXPRESSION_ATTRIBUTE = /^((.*-)?when|.*-from|bind|each|payload|(update-)?request|authorization|list-params)$/;
/** Our elements read a `{…}` in these, and in an address, as an expression. */
const TEXT_WITH_HOLES = /^(confirm|success-message)$/;
const BRACE = /[{}]/g;
const CODE_ELEMENT = 'script, style, iframe, object, embed, base, link, meta, animate, set';

/** Text and holes in turn, starting with text. */
function partsOf(source: string) {
  const parts = source.split(HOLE);
  const holes = parts.filter((_, at) => at % 2).map((field) => ({ field: field.trim(), read: readerOf(field.trim()) }));
  return {
    holes,
    /** The hole, if there is nothing else. */
    only: parts.length === 3 && !parts[0] && !parts[2] ? holes[0] : undefined,
    fill: (textOf: (hole: (typeof holes)[number], index: number) => string) =>
      parts.map((part, at) => (at % 2 ? textOf(holes[at >> 1]!, at >> 1) : part)).join(''),
  };
}

function textWriter(source: string): Writer {
  const { fill } = partsOf(source);
  return (node, row, textOf) => {
    const text = fill(({ field, read }) => textOf(field, read(row)));
    if (node.nodeValue !== text) node.nodeValue = text;
  };
}

/** A hole that is the whole attribute gives the whole address. Any other is one percent-encoded part of it. */
function urlOf(source: string, hasHoles: boolean): (row: object) => string | null {
  const { holes, only, fill } = partsOf(source);
  const template = parseTemplate(fill((_, index) => `{v${index}}`));
  return (row) => {
    try {
      const url = only ? plainText(only.read(row)) : template.url((name) => holes[Number(name.slice(1))]!.read(row));
      checkLink(url);
      return (hasHoles ? url.replace(BRACE, encodeURIComponent) : url) || null;
    } catch {
      // A row that lacks a value, or has a hostile one, gets no link.
      return null;
    }
  };
}

/** A hole that is the whole attribute removes it for `false` and for no value, so that `disabled="{locked}"` works. */
function valueOf(name: string, source: string): (row: object) => string | null {
  const { only, fill } = partsOf(source);
  const escape = (text: string) => (TEXT_WITH_HOLES.test(name) ? text.replace(BRACE, "{'$&'}") : text);
  return (row) => {
    const value = only ? only.read(row) : '';
    if (value == null || (value === false && !name.startsWith('aria-'))) return null;
    return fill(({ read }) => escape(plainText(read(row))));
  };
}

function attributeWriter({ name, namespaceURI, localName, value, ownerElement }: Attr): Writer {
  if (CODE_ATTRIBUTE.test(name) || EXPRESSION_ATTRIBUTE.test(name)) {
    throw new UsageError(`A template cannot put a field into the attribute "${name}".`);
  }
  const textOf = URL_ATTRIBUTE.test(name)
    ? urlOf(value, ownerElement!.localName.startsWith('g-'))
    : valueOf(name, value);
  return (node, row) => {
    const [element, text] = [node as Element, textOf(row)];
    if (text === null) element.removeAttributeNS(namespaceURI, localName);
    else if (element.getAttribute(name) !== text) element.setAttributeNS(namespaceURI, name, text);
  };
}

function nodesIn(root: Node): Node[] {
  return [...root.childNodes].flatMap((node) => [node, ...nodesIn(node)]);
}

/** Returns the function that makes a copy. Throws a `UsageError` for a hole in a place where data could do harm. */
export function compileTemplate(template: HTMLTemplateElement): () => Stamp {
  const pattern = template.content.cloneNode(true);
  const writers = nodesIn(pattern).map((node): Writer[] => {
    const element = isA(node, Element) ? node : node.parentElement;
    const attributes = node === element ? [...element.attributes].filter(({ value }) => HOLE.test(value)) : [];
    const own = attributes.map(attributeWriter);
    if (isA(node, Text) && HOLE.test(node.data) && !element?.matches('style')) own.push(textWriter(node.data));
    if (own.length && element?.matches(CODE_ELEMENT)) {
      throw new UsageError(`A template cannot put a field into <${element.localName}>.`);
    }
    // Or an image would ask for "{photo}".
    for (const attribute of attributes) element!.removeAttributeNode(attribute);
    return own;
  });
  return () => {
    const content = document.importNode(pattern, true) as DocumentFragment;
    const nodes = nodesIn(content);
    const show: Stamp['show'] = (row, textOf) =>
      writers.forEach((own, at) => own.forEach((write) => write(nodes[at]!, row, textOf)));
    return { content, show };
  };
}
