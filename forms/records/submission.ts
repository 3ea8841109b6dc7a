/** What a submit sends, in the extents that different requests need. */
import { getPath, parsePath, setPaths } from '../../core/path.js';
import { holdsFiles } from '../../remote/body.js';
import { Branch } from '../branch.js';
import type { Member } from '../draft.js';
import { same } from '../field.js';
import { dotted, SELF } from '../names.js';

/**
 * - `whole`: the record with the values of all fields.
 * - `known`: the same, without what the record lacked and the user has not touched.
 * - `changed`: of that, only the properties that have changed. One that holds an object or a list is sent whole.
 */
export type Extent = 'whole' | 'known' | 'changed';

const LEFT_OUT = Symbol();

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/** Removes what is marked, and each object that holds nothing else. */
function sweep(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sweep).map((item) => (item === LEFT_OUT ? {} : item));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, sweep(item)] as const);
  const kept = entries.filter(([, item]) => item !== LEFT_OUT);
  return entries.length && !kept.length ? LEFT_OUT : Object.fromEntries(kept);
}

function without(value: unknown, members: readonly Member[]): unknown {
  if (!members.length) return value;
  const marked = setPaths(
    value,
    members.map(({ name }) => [name, LEFT_OUT]),
  );
  const rest = sweep(marked);
  return rest === LEFT_OUT ? {} : rest;
}

/**
 * The dotted names of the fields that have changed, and of all that holds them. A computed field counts only beside an
 * edit, and never sends a whole list or object just to add a value that the record lacked.
 */
function touchedPaths(members: readonly Member[]): Set<string> {
  const hasEdits = members.some(({ field }) => field.dirty);
  const paths = new Set<string>();
  for (const { name, field } of members) {
    if (!field.changed) continue;
    const steps = dotted(name).split('.');
    const isAddition = steps.length > 1 && field.loaded && field.loaded.value === undefined;
    if (!field.dirty && (!hasEdits || isAddition)) continue;
    for (let length = 1; length <= steps.length; length++) paths.add(steps.slice(0, length).join('.'));
  }
  return paths;
}

const textOf = (value: unknown) =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));

/** Taken when a submit starts, so that later edits do not change it. */
export class Submission {
  /** The output, in which each field that the user has not touched has the very value that it was loaded with. */
  readonly value: unknown;
  readonly #record: unknown;
  readonly #members: readonly Member[];
  readonly #touched: ReadonlySet<string>;
  readonly #gaps: readonly Member[];
  readonly #storedFiles: readonly Member[];
  /** Properties that the user has emptied, and a schema has left out. Among changes, that would keep their old value. */
  readonly #cleared: readonly [name: string, value: unknown][];

  /** `members` are those whose names are paths into `output`. */
  constructor(output: unknown, members: readonly Member[], record: unknown) {
    this.#record = record;
    const named = members.filter(({ name }) => name);
    this.#members = named.filter(({ name }) => name !== SELF);
    this.#touched = touchedPaths(named);
    // A computed value travels with the property that holds it.
    const isTouched = ({ name, field }: Member) => this.changes(field.changed ? dotted(name).split('.')[0]! : name);
    const untouched = this.#members.filter((member) => member.field.loaded && !isTouched(member));
    this.#gaps = untouched.filter(
      ({ name, field }) => field.loaded!.value === undefined && getPath(output, name) !== undefined,
    );
    this.#storedFiles = untouched.filter(({ holdsFiles }) => holdsFiles);
    this.#cleared = this.#members
      .filter(({ name, field }) => field.dirty && parsePath(name).length === 1 && getPath(output, name) === undefined)
      .filter(
        ({ name, field }) => getPath(record, name) != null && [null, '', []].some((empty) => same(empty, field.value)),
      )
      .map(({ name, field }) => [name, field.value]);
    const respelt = untouched.filter(({ name, field }) => {
      const { value } = field.loaded!;
      // The rows of a list speak for themselves, and what a computation or a schema has made of a value stands.
      if (value === undefined || field.changed || (field instanceof Branch && value !== null)) return false;
      return !same(value, field.value) && same(getPath(output, name), field.value);
    });
    this.value = setPaths(
      output,
      respelt.map(({ name, field }) => [name, field.loaded!.value]),
    );
  }

  /** Whether a field counts as changed. */
  changes(name: string): boolean {
    return this.#touched.has(dotted(name));
  }

  body(extent: Extent): unknown {
    let body = extent === 'whole' ? this.value : without(this.value, this.#gaps);
    if (extent === 'changed') body = this.#changesIn(body);
    // In multipart, the address of a stored file would be taken for a new file.
    return holdsFiles(body) ? without(body, this.#storedFiles) : body;
  }

  #changesIn(body: unknown): unknown {
    if (!isPlainObject(body) || this.changes(SELF)) return body;
    const edited = new Set(this.#members.map(({ name }) => `${parsePath(name)[0]}`));
    // A property with no field can only have been changed by a schema.
    const hasChanged = ([key, value]: [string, unknown]) =>
      edited.has(key) ? this.changes(key) : textOf(value) !== textOf(getPath(this.#record, [key]));
    return setPaths(Object.fromEntries(Object.entries(body).filter(hasChanged)), this.#cleared);
  }
}
