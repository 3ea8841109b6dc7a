/** Addresses in markup, whose `{…}` holes follow the page but do not follow each key. */
import { parseTemplate, type Template } from '../../../../actions/expressions/template.js';
import { parseFor, resolverFor } from './evaluation.js';
import { currentTyping, type Typing } from './typing.js';

export { typingPause } from './typing.js';

type Locals = Readonly<Record<string, unknown>>;

interface Hole {
  /** The expression's value. */
  readonly latest: unknown;
  /** The value in the address, which lags behind while `cause` goes on. */
  readonly used: unknown;
  /** The typing that has brought about `latest`. */
  readonly cause?: Typing;
}

/** A parsed template belongs to one element, so this is each element's last filling of each address. */
const fillings = new WeakMap<Template, { readonly locals: Locals; readonly holes: readonly Hole[] }>();

function sameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

const sameLocals = (a: Locals, b: Locals) => Object.keys({ ...a, ...b }).every((name) => Object.is(a[name], b[name]));

function nextHole(latest: unknown, last: Hole | undefined): Hole {
  const cause = last && (sameValue(latest, last.latest) ? last.cause : currentTyping());
  return last && cause?.ongoing ? { latest, used: last.used, cause } : { latest, used: latest };
}

/**
 * A URL written on `host`, with each `{…}` filled in; `undefined` if it is wrong or lacks a value. Observable.
 * A hole whose value is changed by typing keeps its old one until the user pauses at a whole value.
 */
export function fillUrl(host: Element, source: string, locals: Locals = {}): string | undefined {
  const template = parseFor<Template>(host, '{', source, parseTemplate);
  if (!template) return undefined;
  const last = fillings.get(template);
  const before = last && sameLocals(last.locals, locals) ? last.holes : [];
  const holes = template.values(resolverFor(host, locals)).map((value, index) => nextHole(value, before[index]));
  fillings.set(template, { locals, holes });
  try {
    return template.urlWith(holes.map(({ used }) => used));
  } catch {
    return undefined;
  }
}
