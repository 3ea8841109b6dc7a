/** Tells whether an expression has changed because the user has edited a field that it reads. */
import { parseExpression, type Resolver } from '../../../../actions/expressions/expression.js';
import { parseTemplate } from '../../../../actions/expressions/template.js';
import { moment } from '../../../../core/moments.js';
import { listenInEveryWindow } from '../../../../core/windows.js';
import { gFormAround } from '../../field/form/form-owner.js';
import { findById } from './element-ids.js';
import { stateOf } from './element-state.js';
import { parseFor } from './evaluation.js';

/** The properties through which an element passes on the changes of others. */
type Follower = Element & { src?: unknown; optionsFrom?: string; valueFrom?: string };

/** For a field, and for the groups and the form around it. */
const lastEdits = new WeakMap<EventTarget, number>();

function onInput(event: Event): void {
  const now = moment();
  for (const target of event.composedPath()) lastEdits.set(target, now);
}

listenInEveryWindow('input', onInput, true);

function elementsReadBy(follower: Follower): Element[] {
  const elements: Element[] = [];
  const note: Resolver = (id) => {
    const element = findById(follower, id);
    if (element) elements.push(element);
    return element && stateOf(element);
  };
  const { src, optionsFrom, valueFrom } = follower;
  if (typeof src === 'string') parseFor(follower, '{', src, parseTemplate)?.values(note);
  for (const source of [optionsFrom, valueFrom]) if (source) parseFor(follower, '=', source, parseExpression)?.(note);
  return elements;
}

/**
 * The moment of the last edit of a field that `host` follows, directly or through others such as a `<g-data>`; or 0.
 * A field outside the host's form does not count, since it chooses a record and is no part of one.
 */
export function lastEditBehind(host: Element): number {
  const followed = new Set(elementsReadBy(host));
  for (const element of followed) for (const next of elementsReadBy(element)) followed.add(next);
  const fields = [...followed].filter((element) => element !== host && gFormAround(element) === gFormAround(host));
  return Math.max(0, ...fields.map((field) => lastEdits.get(field) ?? 0));
}
