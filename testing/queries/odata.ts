/** Answers an OData query from rows in memory. The syntax is judged by `odata-v4-parser`, which follows the ABNF. */
import parser from 'odata-v4-parser';
import { sorted, valueAt } from './rows.js';

const COMPARISONS = {
  EqualsExpression: (a, b) => a === b,
  LesserThanExpression: (a, b) => a < b,
  LesserOrEqualsExpression: (a, b) => a <= b,
  GreaterOrEqualsExpression: (a, b) => a >= b,
  AndExpression: (a, b) => a && b,
  OrExpression: (a, b) => a || b,
};
const METHODS = { contains: (text, part) => text.includes(part), tolower: (text) => text.toLowerCase() };

function literalOf({ value: type, raw }) {
  if (type === 'Edm.String') return decodeURIComponent(raw.slice(1, -1)).replaceAll("''", "'");
  if (type === 'null') return null;
  if (type === 'Edm.Boolean') return raw === 'true';
  return type.startsWith('Edm.Date') ? raw : Number(raw);
}

function evaluate(node, row) {
  const { type, value, raw } = node;
  if (type === 'Literal') return literalOf(node);
  if (type === 'FirstMemberExpression') return valueAt(row, raw.split('/'));
  if (type === 'MethodCallExpression') return METHODS[value.method](...value.parameters.map((p) => evaluate(p, row)));
  if (type in COMPARISONS) return COMPARISONS[type](evaluate(value.left, row), evaluate(value.right, row));
  return evaluate(value, row);
}

/** The parser reads an address, in which the letters between quotes are percent-encoded. */
function parse(name, text) {
  const query = `${name}=${text.replace(/'[^']*'/g, encodeURIComponent)}`;
  const { next, value } = parser.query(query);
  if (next !== query.length || value.options.length !== 1) throw new SyntaxError(`Cannot read ${query}`);
  return value.options[0].value;
}

/** The parser knows no escapes in a phrase, so the one phrase that is supported here is read by OData 4.0's rule. */
function phraseOf(search) {
  const [, phrase] = /^"((?:[^"\\]|\\["\\])+)"$/.exec(search);
  return phrase.replace(/\\(.)/g, '$1').toLowerCase();
}

/** All rows that match, in order. It throws for what it cannot read. */
export function odataRows(rows, parameters) {
  const filter = parameters.has('$filter') && parse('$filter', parameters.get('$filter'));
  const phrase = parameters.has('$search') ? phraseOf(parameters.get('$search')) : '';
  const { items = [] } = parameters.has('$orderby') ? parse('$orderby', parameters.get('$orderby')) : {};
  const isFound = (row) => Object.values(row).some((text) => text?.toLowerCase?.().includes(phrase));
  return sorted(
    rows.filter((row) => (!filter || evaluate(filter, row)) && isFound(row)),
    items.map(({ value }) => ({ path: value.expr.raw.split('/'), descending: value.direction < 0 })),
  );
}
