/** What cells and details share, since both show a row through a `<template>` or a function. */
import { plainText } from '../../../data/table/cells.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Columns } from '../columns/columns.js';
import { compileTemplate, type Stamp, type TextOf } from './template.js';

const compiled = new WeakMap<HTMLTemplateElement, (() => Stamp) | undefined>();
/** The controls whose `payload` is ours to set. */
const served = new WeakSet<Element>();

/** The function that copies a template. There is none for one with a mistake, which is reported once, for `owner`. */
export function stamperOf(template: HTMLTemplateElement, owner: Element): (() => Stamp) | undefined {
  if (!compiled.has(template)) {
    compiled.set(template, undefined);
    try {
      compiled.set(template, compileTemplate(template));
    } catch (error) {
      reportMistake(owner, error);
    }
  }
  return compiled.get(template);
}

/** Shows a field as its column does, if it has one. */
export function textsOf(columns: Columns): TextOf {
  return (field, value) => columns.defined.find((column) => column.field === field)?.format(value) ?? plainText(value);
}

/** Makes the row the payload of controls that have none. */
export function givePayload(content: ParentNode, row: object): void {
  for (const control of content.querySelectorAll<Element & { payload?: unknown }>(
    '[action], g-button, g-menu-button',
  )) {
    if (control.payload === undefined) served.add(control);
    if (served.has(control)) control.payload = row;
  }
}
