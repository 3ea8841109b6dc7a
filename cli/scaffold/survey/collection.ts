/** A list of records, with the operations that create, read, change and delete one of them. */
import { UsageError } from '../../../core/diagnostics.js';
import { inWords } from '../../../forms/schema/labels.js';
import { allOf, Outline } from '../../../forms/schema/outline.js';
import type { Property } from '../../../forms/schema/plan.js';
import { planOf } from '../../../forms/schema/planner.js';
import { readSchema } from '../../../forms/schema/read.js';
import { isFilledByPaging, listingOf, type Listing } from './listing.js';
import { keyAmong, labelKeyAmong, plainName, singular } from './names.js';
import type { Operation, Parameter } from './operations.js';

/** An operation that takes a form. */
export interface Write {
  readonly operation: Operation;
  /** The properties that the user fills in, and those that are the server's. */
  readonly editable: readonly Property[];
  readonly readOnly: readonly Property[];
  /** Where its schema is in the document. */
  readonly pointer: string;
  readonly enctype?: string;
}

export interface Collection {
  /** The last step of its path. */
  readonly name: string;
  readonly label: string;
  readonly list: Operation;
  readonly listing: Listing;
  /** The properties of a row; empty if the document does not say. */
  readonly properties: ReadonlyMap<string, Outline>;
  /** The property that holds the rows, if the answer has several lists. */
  readonly rowsKey?: string;
  /** The property that tells the rows apart, and goes into a record's path. */
  readonly key?: string;
  readonly labelKey?: string;
  readonly read?: Operation;
  readonly create?: Write;
  readonly update?: Write;
  readonly remove?: Operation;
}

/** Tries to use an operation. If that throws a `UsageError`, its message is why the operation is left out. */
export type Attempt = <Result>(
  operation: Operation | undefined,
  use: (operation: Operation) => Result,
) => Result | undefined;

const ENVELOPES = ['results', 'items', 'data', 'rows', 'records', 'content', 'value'];

export const propertiesOf = (outline: Outline): Map<string, Outline> =>
  new Map([...outline.properties].map(([key, schemas]) => [key, new Outline(allOf(schemas))]));

const itemOf = (list: Outline) => new Outline(allOf(list.all('items')));
const isVague = ({ types, unions }: Outline) => !types.length && !unions.length;
const isListOfRecords = (outline: Outline) =>
  outline.types.includes('array') && itemOf(outline).types.every((type) => type === 'object');

/** `mayBeVague` takes an answer of which the document says nothing for a list. */
function rowsIn(answer: Outline, mayBeVague: boolean): { row: Outline; rowsKey?: string } {
  if (isListOfRecords(answer)) return { row: itemOf(answer) };
  const properties = propertiesOf(answer);
  const lists = [...properties].filter(([, outline]) => isListOfRecords(outline));
  // An object with an id is one record, whatever lists it holds.
  const found = lists.find(([key]) => ENVELOPES.includes(key)) ?? (lists.length === 1 ? lists[0] : undefined);
  if (found && !properties.has('id'))
    return { row: itemOf(found[1]), rowsKey: lists.length > 1 ? found[0] : undefined };
  if (isVague(answer) && mayBeVague) return { row: answer };
  throw new UsageError(
    isVague(answer) ? 'The document does not say what it answers.' : 'It answers with no list of records.',
  );
}

function checkParameters(operation: Operation, isFilled: (parameter: Parameter) => boolean = () => false): void {
  const lacking = operation.parameters.find(
    (parameter) =>
      parameter.required &&
      /^(query|header)$/.test(parameter.place) &&
      !isFilled(parameter) &&
      !/^authorization$/i.test(parameter.name),
  );
  if (lacking) throw new UsageError(`It needs the ${lacking.place} parameter "${lacking.name}".`);
}

function writeOf(operation: Operation): Write {
  checkParameters(operation);
  const { body } = operation;
  if (body?.schema.value === undefined)
    throw new UsageError('The document gives no schema for a body in JSON or a form.');
  const { document, pointer } = body.schema.followed();
  const plan = planOf(readSchema(document, pointer));
  if (plan.kind === 'field') throw new UsageError('The schema of its body has no properties.');
  const properties = plan.kind === 'group' ? plan.properties : [];
  return {
    operation,
    editable: properties.filter(({ plan }) => !plan.readOnly),
    readOnly: properties.filter(({ plan }) => plan.readOnly),
    pointer,
    enctype: body.enctype,
  };
}

/** `{order_id}` is a row's `order_id`, or else its `id`. */
function keyFor(parameter: string, name: string, keys: readonly string[]): string | undefined {
  const wanted = plainName(parameter);
  const unprefixed = wanted.replace(plainName(singular(name)), '');
  const candidates = [wanted, unprefixed, ...(/(id|pk)$/.test(wanted) ? ['id', 'pk', 'uuid'] : [])];
  if (!keys.length) return candidates.includes('id') ? 'id' : parameter;
  return keyAmong(candidates, keys);
}

const withoutSlash = (path: string) => path.replace(/\/$/, '');

/** The parameter by which a path leads to one record of the list at `listPath`. */
function recordParameter(path: string, listPath: string): string | undefined {
  const rest = path.startsWith(withoutSlash(listPath)) ? path.slice(withoutSlash(listPath).length) : '';
  const [, step, inBrackets] = /^\/\{([^{}]+)\}\/?$|^\('?\{([^{}]+)\}'?\)$/.exec(rest) ?? [];
  return step ?? inBrackets;
}

/** Throws a `UsageError` that says why, if `list` is no list that a table can show. */
export function collectionAt(
  list: Operation,
  all: readonly Operation[],
  isDjango: boolean,
  attempt: Attempt,
): Collection {
  const name = withoutSlash(list.path).split('/').at(-1) || 'records';
  const onRecord = all.filter(({ path }) => recordParameter(path, list.path));
  const post = all.find(({ method, path }) => method === 'POST' && withoutSlash(path) === withoutSlash(list.path));

  const { answer } = list;
  if (!answer) throw new UsageError('It does not answer with JSON.');
  const { row, rowsKey } = rowsIn(answer, onRecord.length > 0 || !!post);
  const query = list.parameters.filter(({ place }) => place === 'query');
  const listing = listingOf(query, answer, isDjango);
  checkParameters(list, (parameter) => isFilledByPaging(parameter, listing));

  const properties = propertiesOf(row);
  const keys = [...properties.keys()];
  const parameter = onRecord[0] && recordParameter(onRecord[0].path, list.path);
  const key = keyFor(parameter ?? 'id', name, keys);
  const withKey = <Result>(method: string, use: (operation: Operation) => Result) =>
    attempt(
      onRecord.find((operation) => operation.method === method),
      (operation) => {
        if (!key) throw new UsageError(`The rows of the list have no property for {${parameter}}.`);
        checkParameters(operation);
        return use(operation);
      },
    );
  const update = withKey('PATCH', writeOf) ?? withKey('PUT', writeOf);
  return {
    name,
    label: inWords(name),
    list,
    listing,
    properties,
    rowsKey,
    key: keys.length || parameter ? key : undefined,
    labelKey: labelKeyAmong(keys),
    read: withKey('GET', (operation) => operation),
    create: attempt(post, writeOf),
    update,
    remove: withKey('DELETE', (operation) => operation),
  };
}

export const operationsIn = ({ list, read, create, update, remove }: Collection): Operation[] =>
  [list, read, create?.operation, update?.operation, remove].filter((operation) => !!operation);
