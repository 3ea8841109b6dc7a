import type jsep from 'jsep';
import { add, divide, multiply } from '../../core/text/decimal.js';
import { messageOf, report, UsageError } from '../../core/diagnostics.js';
import { isA } from '../../core/windows.js';
import { LIST_FUNCTIONS, roundAmount } from './expression-functions.js';
import { parseSyntax, type ObjectExpression, type Syntax } from './expression-syntax.js';

export const MAX_LENGTH = 2000;
export const MAX_DEPTH = 32;
/** How many items of lists one evaluation may visit. Nested calls multiply them. */
export const MAX_ITEMS = 2_000_000;

/** Gives the value of a first name. `member` is the property read from it next, for the sake of error messages. */
export type Resolver = (name: string, member?: string) => unknown;

/** A parsed expression. It only reads, and it never throws. */
export type Expression = (resolve: Resolver) => unknown;

/** What a part of an expression sees during one evaluation. */
interface Scope {
  readonly resolve: Resolver;
  readonly work: { items: number };
}

type Part = (scope: Scope) => unknown;

type Primitive = string & number;

const UNARY: Record<string, (value: Primitive) => unknown> = { '-': (a) => -Number(a), '+': (a) => Number(a) };

const BINARY: Record<string, (a: Primitive, b: Primitive) => unknown> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => (typeof a === 'string' || typeof b === 'string' ? a + b : add(Number(a), Number(b))),
  '-': (a, b) => add(Number(a), -Number(b)),
  '*': (a, b) => multiply(Number(a), Number(b)),
  '/': (a, b) => divide(Number(a), Number(b)),
};

const LAZY: Record<string, (left: Part, right: Part) => Part> = {
  '&&': (left, right) => (scope) => left(scope) && right(scope),
  '||': (left, right) => (scope) => left(scope) || right(scope),
  '??': (left, right) => (scope) => left(scope) ?? right(scope),
  '==': (left, right) => (scope) => left(scope) === right(scope),
  '!=': (left, right) => (scope) => left(scope) !== right(scope),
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
  return typeof value === 'function' || isA(value, EventTarget) ? undefined : value;
}

function compileMember(node: jsep.MemberExpression, depth: number): Part {
  const name = node.computed ? undefined : (node.property as jsep.Identifier).name;
  const key = name === undefined ? compile(node.property, depth) : () => name;
  const owner = compile(node.object, depth, name);
  return (scope) => read(owner(scope), key(scope));
}

function compileOperation(node: jsep.BinaryExpression, depth: number): Part {
  // A run such as `a || b || c` is one level to its author, though it nests to the left.
  const left = compile(node.left, node.left.type === node.type ? depth - 1 : depth);
  const right = compile(node.right, depth);
  const operator = node.operator.replace(/^([=!]=)=$/, '$1');
  const operation = BINARY[operator];
  if (operation) return (scope) => operation(primitive(left(scope)), primitive(right(scope)));
  if (LAZY[operator]) return LAZY[operator](left, right);
  throw new Error(`The operator ${operator} is not allowed`);
}

/** The items of a list, which count towards the limit. What is no list has none. */
function itemsOf(list: unknown, { work }: Scope): unknown[] {
  if (!Array.isArray(list)) return [];
  work.items += list.length;
  if (work.items > MAX_ITEMS) throw new RangeError(`It visits more than ${MAX_ITEMS} items`);
  return Array.from(list, (_, index) => read(list, index));
}

/** The value of `part` for each item. Other names are looked up once for the whole list. */
function mapItems(items: readonly unknown[], part: Part, scope: Scope): unknown[] {
  const known = new Map<string, unknown>();
  const outer: Resolver = (name, member) => {
    if (!known.has(name)) known.set(name, scope.resolve(name, member));
    return known.get(name);
  };
  return items.map((item) =>
    part({ work: scope.work, resolve: (name, member) => (name === 'item' ? item : outer(name, member)) }),
  );
}

function mentionsItem(node: unknown): boolean {
  if (!node || typeof node !== 'object') return false;
  return (node as jsep.Identifier).name === 'item' || Object.values(node).some(mentionsItem);
}

function compileCall(node: jsep.CallExpression, depth: number): Part {
  const name = node.callee.type === 'Identifier' ? (node.callee as jsep.Identifier).name : '';
  const names = [...LIST_FUNCTIONS.keys(), 'includes', 'round'];
  if (!names.includes(name)) throw new Error(`Calls are not allowed, other than those of ${names.join(', ')}`);
  const [first, second, extra] = node.arguments.map((argument) => compile(argument, depth));
  if (name === 'round') {
    if (!first || extra) throw new Error('round takes a number and, optionally, a number of digits');
    return (scope) => roundAmount(first(scope), second?.(scope));
  }
  if (name === 'includes') {
    if (!first || !second || extra) throw new Error('includes takes a list and a value');
    return (scope) => itemsOf(first(scope), scope).includes(second(scope));
  }
  // Without this check, max(a, b) would give null in silence.
  if (!first || extra || (second && !mentionsItem(node.arguments[1])))
    throw new Error(`${name} takes a list, such as [a, b], and optionally an expression of item`);
  const finish = LIST_FUNCTIONS.get(name)!;
  return (scope) => {
    const items = itemsOf(first(scope), scope);
    return finish(second ? mapItems(items, second, scope) : items, !!second);
  };
}

function compile(expression: Syntax, outerDepth: number, member?: string): Part {
  const depth = outerDepth + 1;
  if (depth > MAX_DEPTH) throw new Error(`It is nested deeper than ${MAX_DEPTH} levels`);
  const node = expression as jsep.CoreExpression | ObjectExpression;
  switch (node.type) {
    case 'Literal':
      return () => node.value;
    case 'Identifier':
      return node.name === 'undefined' ? () => undefined : (scope) => scope.resolve(node.name, member);
    case 'MemberExpression':
      return compileMember(node, depth);
    case 'BinaryExpression':
      return compileOperation(node, depth);
    case 'UnaryExpression': {
      const argument = compile(node.argument, depth);
      const operation = UNARY[node.operator];
      if (operation) return (scope) => operation(primitive(argument(scope)));
      if (node.operator === '!') return (scope) => !argument(scope);
      throw new Error(`The operator ${node.operator} is not allowed`);
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => compile(part, depth));
      return (scope) => (test!(scope) ? yes! : no!)(scope);
    }
    case 'ArrayExpression': {
      const items = node.elements.map((item) => compile(item!, depth));
      return (scope) => items.map((item) => item(scope));
    }
    case 'ObjectExpression': {
      const entries = node.entries.map(([key, value]) => [key, compile(value, depth)] as const);
      return (scope) => Object.fromEntries(entries.map(([key, value]) => [key, value(scope)]));
    }
    case 'CallExpression':
      return compileCall(node, depth);
    case 'ThisExpression':
      throw new Error('"this" is not allowed');
    default:
      throw new Error('It must be exactly one expression');
  }
}

/** Parentheses leave no trace in the syntax tree, so their depth is counted in the text. */
function checkLimits(source: string): void {
  if (source.length > MAX_LENGTH) throw new Error(`It is longer than ${MAX_LENGTH} characters`);
  let depth = 0;
  for (const character of source.replace(/(["'])(?:\\.|(?!\1)[^\\])*\1/g, '')) {
    if ('([{'.includes(character) && ++depth > MAX_DEPTH)
      throw new Error(`It is nested deeper than ${MAX_DEPTH} levels`);
    if (')]}'.includes(character)) depth--;
  }
}

const excerptOf = (source: string) => (source.length > 80 ? `${source.slice(0, 80)}…` : source);

/** An evaluation that outgrows a limit, or meets an amount that it cannot read, gives `undefined`, and is reported the first time. */
function limited(root: Part, source: string): Expression {
  let reported = false;
  return (resolve) => {
    try {
      return root({ resolve, work: { items: 0 } });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (!reported) report(`The expression "${excerptOf(source)}" has no value`, error);
      reported = true;
      return undefined;
    }
  };
}

/** Parses an expression, or throws a `UsageError` that says what is wrong with it. */
export function parseExpression(source: string): Expression {
  try {
    checkLimits(source);
    return limited(compile(parseSyntax(source), 0), source);
  } catch (error) {
    const hint = /Unexpected "="/.test(messageOf(error)) ? ' Compare with ==.' : '';
    throw new UsageError(`Bad expression "${excerptOf(source)}": ${messageOf(error)}.${hint}`, { cause: error });
  }
}
