// A form that is made from a JSON Schema, with a record loaded.
import { findDeep, painted, textTops, timed } from './probe.js';

const PROPERTIES_OF_BRANCH = 10;
const KINDS = [
  [{ type: 'string', maxLength: 80 }, 'text'],
  [{ type: 'string', minLength: 2 }, 'more text'],
  [{ type: 'integer', minimum: 0 }, 7],
  [{ type: 'boolean' }, true],
  [{ type: 'string', enum: ['a', 'b', 'c', 'd', 'e'] }, 'c'],
];

/** An object schema whose properties are of each kind in turn, and a record for it. */
function objectOf(count, prefix) {
  const all = Array.from({ length: count }, (_, index) => [`${prefix}${index}`, ...KINDS[index % KINDS.length]]);
  const properties = Object.fromEntries(all.map(([key, schema]) => [key, { ...schema, title: `Field ${key}` }]));
  const record = Object.fromEntries(all.map(([key, , value]) => [key, value]));
  return { schema: { type: 'object', properties }, record };
}

function steps(adapter, host, lib, { schema, record }, keys) {
  const [first, last] = [keys[0], keys.at(-1)];
  let form, keystroke;
  return {
    mount: {
      heap: true,
      before: () => adapter.load?.(host),
      run: () =>
        timed(async () => {
          form = adapter.mount(host, { schema, record }, lib);
          await painted('fields', () => textTops(host, [`Field ${first}`, `Field ${last}`]));
        }),
    },
    keystroke: {
      keys: [...'abcdefghij'], // real key presses; the result is per key
      before() {
        const input = findDeep(host, (node) => node.localName === 'input' && node.value === record[first]);
        let typed = input.value;
        input.focus();
        input.setSelectionRange(typed.length, typed.length);
        const onKey = ({ key, timeStamp }) => {
          typed += key;
          const isTyped = () => input.value === typed && form.value()[first] === typed;
          keystroke = painted('typed text', isTyped).then(() => ({ ms: performance.now() - timeStamp }));
        };
        addEventListener('keydown', onKey, true);
      },
      run: () => keystroke,
    },
  };
}

function flat(adapter, host, lib, count) {
  const subject = objectOf(count, 'p');
  return steps(adapter, host, lib, subject, Object.keys(subject.record));
}

/** The record is of the middle branch. */
function oneOf(adapter, host, lib, count) {
  const branches = Array.from({ length: count }, (_, index) => {
    const { schema, record } = objectOf(PROPERTIES_OF_BRANCH, `b${index}p`);
    const properties = { kind: { type: 'string', const: `k${index}` }, ...schema.properties };
    return { schema: { ...schema, title: `Branch ${index}`, properties, required: ['kind'] }, record };
  });
  const { record } = branches[count >> 1];
  const schema = { type: 'object', oneOf: branches.map(({ schema }) => schema) };
  return steps(adapter, host, lib, { schema, record: { kind: `k${count >> 1}`, ...record } }, Object.keys(record));
}

export const schemaScenarios = {
  schema: { part: 'schemaForm', count: 500, limit: 2000, setup: flat },
  'schema-one-of': { part: 'schemaForm', count: 50, setup: oneOf },
};
