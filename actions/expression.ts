import jsep from 'jsep';
import { messageOf, UsageError } from '../core/diagnostics.js';

export const MAX_LENGTH = 2000;
export const MAX_DEPTH = 32;

/** Gives the value of a first name. `member` is the property read from it next, for the sake of error messages. */
export type Resolver = (name: string, member?: string) => unknown;

/** A parsed expression. It only reads, and it never throws. */
export type Expression = (resolve: Resolver) => unknown;

type Primitive = string & number;

const UNARY: Record<string, (value: Primitive) => unknown> = { '-': (a) => -Number(a), '+': (a) => Number(a) };

const BINARY: Record<string, (a: Primitive, b: Primitive) => unknown> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const LAZY: Record<string, (left: Expression, right: Expression) => Expression> = {
  '&&': (left, right) => (resolve) => left(resolve) && right(resolve),
  '||': (left, right) => (resolve) => left(resolve) || right(resolve),
  '??': (left, right) => (resolve) => left(resolve) ?? right(resolve),
  '==': (left, right) => (resolve) => left(resolve) === right(resolve),
  '!=': (left, right) => (resolve) => left(resolve) !== right(resolve),
};

const REFUSED: Record<string, string> = {
  CallExpression: 'Calls are not allowed',
  ArrayExpression: 'Lists are not allowed',
  ThisExpression: '"this" is not allowed',
};

/** Arithmetic on an object would call its methods, and mixing in a bigint would throw. */
function primitive(value: unknown): Primitive {
  if (typeof value === 'bigint') return Number(value) as Primitive;
  return (typeof value === 'symbol' || Object(value) === value ? undefined : value) as Primitive;
}

/** Own data only: nothing inherited, no function, and nothing of the DOM. */
function read(owner: unknown, key: unknown): unknown {
  if (owner == null || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
  const value: unknown = Object.hasOwn(owner, key) ? (owner as Record<string, unknown>)[key] : undefined;
  return typeof value === 'function' || value instanceof EventTarget ? undefined : value;
}

function compileMember(node: jsep.MemberExpression, depth: number): Expression {
  const name = node.computed ? undefined : (node.property as jsep.Identifier).name;
  const key = name === undefined ? compile(node.property, depth) : () => name;
  const owner = compile(node.object, depth, name);
  return (resolve) => read(owner(resolve), key(resolve));
}

function compileOperation(node: jsep.BinaryExpression, depth: number): Expression {
  // A run such as `a || b || c` is one level to its author, though it nests to the left.
  const left = compile(node.left, node.left.type === node.type ? depth - 1 : depth);
  const right = compile(node.right, depth);
  const operator = node.operator.replace(/^([=!]=)=$/, '$1');
  const operation = BINARY[operator];
  if (operation) return (resolve) => operation(primitive(left(resolve)), primitive(right(resolve)));
  if (LAZY[operator]) return LAZY[operator](left, right);
  throw new Error(`The operator ${operator} is not allowed`);
}

function compile(expression: jsep.Expression, outerDepth: number, member?: string): Expression {
  const depth = outerDepth + 1;
  if (depth > MAX_DEPTH) throw new Error(`It is nested deeper than ${MAX_DEPTH} levels`);
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return () => node.value;
    case 'Identifier':
      return node.name === 'undefined' ? () => undefined : (resolve) => resolve(node.name, member);
    case 'MemberExpression':
      return compileMember(node, depth);
    case 'BinaryExpression':
      return compileOperation(node, depth);
    case 'UnaryExpression': {
      const argument = compile(node.argument, depth);
      const operation = UNARY[node.operator];
      if (operation) return (resolve) => operation(primitive(argument(resolve)));
      if (node.operator === '!') return (resolve) => !argument(resolve);
      throw new Error(`The operator ${node.operator} is not allowed`);
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => compile(part, depth));
      return (resolve) => (test!(resolve) ? yes! : no!)(resolve);
    }
    default:
      throw new Error(REFUSED[node.type] ?? 'It must be exactly one expression');
  }
}

/** Parentheses leave no trace in the syntax tree, so their depth is counted in the text. */
function checkLimits(source: string): void {
  if (source.length > MAX_LENGTH) throw new Error(`It is longer than ${MAX_LENGTH} characters`);
  let depth = 0;
  for (const character of source.replace(/(["'])(?:\\.|(?!\1)[^\\])*\1/g, '')) {
    if ('(['.includes(character) && ++depth > MAX_DEPTH)
      throw new Error(`It is nested deeper than ${MAX_DEPTH} levels`);
    if (')]'.includes(character)) depth--;
  }
}

/** Parses an expression, or throws a `UsageError` that says what is wrong with it. */
export function parseExpression(source: string): Expression {
  try {
    checkLimits(source);
    return compile(jsep(source), 0);
  } catch (error) {
    const excerpt = source.length > 80 ? `${source.slice(0, 80)}…` : source;
    const hint = /Unexpected "="/.test(messageOf(error)) ? ' Compare with ==.' : '';
    throw new UsageError(`Bad expression "${excerpt}": ${messageOf(error)}.${hint}`, { cause: error });
  }
}
