/** Paths into a model: `address.city`, `items[0].qty`. */
import { UsageError } from './diagnostics.js';

/** Property names, and numbers for array indexes. */
export type PathSegments = readonly (string | number)[];

const MAX_DEPTH = 32;
const MAX_INDEX = 100_000;
const PLAIN_PROPERTY = { enumerable: true, writable: true, configurable: true };

/** Splits a path, or throws a `UsageError`. A name that has dots or brackets is quoted, as in `sizes["a.b"]`. */
export function parsePath(path: string): PathSegments {
  if (/^[^.[\]]+$/.test(path)) return [path];
  const refuse = (cause: string) => new UsageError(`Bad path "${path.slice(0, 80)}": ${cause}.`);
  const step = /(?:^(?!\.)|(?!^)\.)([^.[\]]+)|\[(\d+)\]|\["((?:[^"\\]|\\.)*)"\]/y;
  const segments: (string | number)[] = [];
  do {
    const [found, plain, index, quoted] = step.exec(path) ?? [];
    const name = plain ?? quoted?.replace(/\\(.)/g, '$1');
    if (!found) throw refuse('write it as in "address.city" or "items[0].qty"');
    if (Number(index) > MAX_INDEX) throw refuse(`an index may be ${MAX_INDEX} at most`);
    if (segments.push(name ?? Number(index)) > MAX_DEPTH) throw refuse(`it may have ${MAX_DEPTH} levels at most`);
  } while (step.lastIndex < path.length);
  return segments;
}

const segmentsOf = (path: string | PathSegments) => (typeof path === 'string' ? parsePath(path) : path);

/** A class's getters count. What every object inherits, such as `constructor` and `__proto__`, does not. */
function childOf(parent: unknown, key: string | number): unknown {
  if (!parent || typeof parent !== 'object') return undefined;
  return key in Object.prototype && !Object.hasOwn(parent, key) ? undefined : (parent as Record<string, unknown>)[key];
}

/** The value at a path, or `undefined` if the path leads nowhere. */
export function getPath(object: unknown, path: string | PathSegments): unknown {
  for (const key of segmentsOf(path)) object = childOf(object, key);
  return object;
}

/** A copy of `object` with `value` at a path. What is off the path is shared, and what is missing on it is made. */
export function setPath<T>(object: T, path: string | PathSegments, value: unknown): T {
  return setPaths(object, [[path, value]]);
}

/** `setPath` for many values, in linear time: each object on the way is copied once. */
export function setPaths<T>(object: T, entries: Iterable<readonly [string | PathSegments, unknown]>): T {
  const copies = new Set<unknown>();
  const write = (parent: unknown, segments: PathSegments, depth: number, value: unknown): unknown => {
    const key = segments[depth];
    if (key === undefined) return value;
    const copy = (copies.has(parent) ? parent : copyOf(parent, key)) as Record<string, unknown>;
    copies.add(copy);
    if (Array.isArray(copy) && key === 'length') throw new UsageError('A path cannot set the length of a list.');
    if (depth + 1 < segments.length) value = write(childOf(parent, key), segments, depth + 1, value);
    // Assigning to an inherited name is not safe: "__proto__" would replace the prototype.
    if (key in Object.prototype) Object.defineProperty(copy, key, { value, ...PLAIN_PROPERTY });
    else copy[key] = value;
    return copy;
  };
  for (const [path, value] of entries) object = write(object, segmentsOf(path), 0, value) as T;
  return object;
}

function copyOf(parent: unknown, key: string | number): object {
  if (Array.isArray(parent)) return parent.slice();
  if (parent && typeof parent === 'object') return { ...parent };
  return typeof key === 'number' ? [] : {};
}
