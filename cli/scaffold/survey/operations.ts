/** The operations of a document, with their references followed. */
import { UsageError } from '../../../core/diagnostics.js';
import { Outline } from '../../../forms/schema/outline.js';
import { readSchema } from '../../../forms/schema/read.js';
import { atPointer } from '../../../forms/schema/references.js';
import { isObject } from '../../../remote/json.js';
import type { OpenApi } from '../document.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const MAX_REFERENCES = 32;

/** A place in the document. */
export class Part {
  constructor(
    readonly document: OpenApi,
    /** Such as `#/paths/~1orders/get`. */
    readonly pointer: string,
    readonly value: unknown,
  ) {}

  static rootOf(document: OpenApi): Part {
    return new Part(document, '#', document);
  }

  /** What it refers to, if it is nothing but a reference. Throws a `UsageError` for one that leads out of the document. */
  followed(steps = 0): Part {
    const reference = isObject(this.value) ? this.value.$ref : undefined;
    if (typeof reference !== 'string') return this;
    if (!reference.startsWith('#')) throw new UsageError(`"${reference}" is in another document, and is not fetched.`);
    if (steps > MAX_REFERENCES) throw new UsageError(`"${reference}" refers to itself.`);
    return new Part(this.document, reference, atPointer(this.document, reference.slice(1))).followed(steps + 1);
  }

  at(...keys: string[]): Part {
    return keys.reduce<Part>((part, key) => part.followed().#child(key), this);
  }

  get keys(): string[] {
    const { value } = this.followed();
    return value && typeof value === 'object' ? Object.keys(value) : [];
  }

  get children(): Part[] {
    return this.keys.map((key) => this.at(key));
  }

  /** Empty if it is no text. */
  get text(): string {
    return typeof this.value === 'string' ? this.value : '';
  }

  /** Read as a schema. One that is missing allows anything. */
  get outline(): Outline {
    return new Outline(this.value === undefined ? {} : readSchema(this.document, this.pointer));
  }

  #child(key: string): Part {
    const step = encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));
    const parent = Object(this.value) as Record<string, unknown>;
    return new Part(this.document, `${this.pointer}/${step}`, Object.hasOwn(parent, key) ? parent[key] : undefined);
  }
}

export interface Parameter {
  readonly name: string;
  /** `query`, `path`, `header` or `cookie`. */
  readonly place: string;
  readonly required: boolean;
  readonly schema: Part;
}

export interface Body {
  readonly schema: Part;
  /** Missing for JSON. */
  readonly enctype?: string;
}

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const isJson = (type: string) => /^application\/(.+\+)?json\b|^\*\/\*$/.test(type) && !type.includes('json-patch');

/** Its getters throw a `UsageError` for a reference that cannot be followed. */
export class Operation {
  readonly #item: Part;
  readonly #part: Part;

  constructor(
    readonly method: string,
    readonly path: string,
    item: Part,
  ) {
    this.#item = item;
    this.#part = item.at(method.toLowerCase());
  }

  get parameters(): Parameter[] {
    return [this.#part, this.#item]
      .flatMap((part) => part.at('parameters').children)
      .map((part) => ({
        name: part.at('name').text,
        place: part.at('in').text,
        required: part.at('required').value === true,
        schema: part.at('schema'),
      }));
  }

  /** What it takes, if that is JSON or a form. */
  get body(): Body | undefined {
    const content = this.#part.at('requestBody', 'content');
    const json = content.keys.find(isJson);
    const type = json ?? FORM_TYPES.find((type) => content.keys.includes(type));
    return type ? { schema: content.at(type, 'schema'), enctype: json ? undefined : type } : undefined;
  }

  /** What it answers with on success; missing if that is said to be something other than JSON. */
  get answer(): Outline | undefined {
    const responses = this.#part.at('responses');
    const content = responses.at(responses.keys.find((status) => status.startsWith('2')) ?? 'default', 'content');
    const type = content.keys.find(isJson);
    return type || !content.keys.length ? content.at(type ?? '', 'schema').outline : undefined;
  }

  /** The names of the security schemes that it accepts, and whether it also works with none. */
  get security(): { schemes: string[]; isOpen: boolean } {
    const own = this.#part.at('security');
    const ways = (own.value ? own : Part.rootOf(own.document).at('security')).children.map(({ keys }) => keys);
    return { schemes: ways.flat(), isOpen: !ways.length || ways.some((names) => !names.length) };
  }
}

/** Throws a `UsageError` if a path lies in another document. */
export function operationsOf(document: OpenApi): Operation[] {
  const paths = Part.rootOf(document).at('paths');
  return paths.keys.flatMap((path) =>
    paths
      .at(path)
      .keys.filter((key) => METHODS.includes(key))
      .map((method) => new Operation(method.toUpperCase(), path, paths.at(path))),
  );
}
