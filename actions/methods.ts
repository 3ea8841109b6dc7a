/** Actions made of a controller's methods. */
import { unknownName, UsageError } from '../core/diagnostics.js';
import { batch } from '../core/signals.js';
import type { Action } from './action.js';
import type { ActionRepository } from './repository.js';
import type { ActionDefinition, ActionOptions, RunContext } from './types.js';

type Method = (context: RunContext<never>) => unknown;

/** The names of the methods that can be actions: they take a run's context, or nothing. */
export type MethodName<Controller> = {
  [Name in keyof Controller & string]: Controller[Name] extends Method ? Name : never;
}[keyof Controller & string];

/** The action that a method becomes. */
export type ActionOf<M> = M extends (context: infer Context) => infer Value
  ? Action<Context extends RunContext<infer Payload> ? Payload : unknown, Awaited<Value>>
  : never;

export type BoundActions<Controller, Name extends keyof Controller> = { [N in Name]: ActionOf<Controller[N]> };

export type MethodOptions = Omit<ActionOptions<never, never>, 'run' | 'command' | 'payload'> & { name?: string };

const marked = new WeakMap<object, MethodOptions>();

interface MethodDecorator {
  (method: Method, context: ClassMethodDecoratorContext): void;
  <M extends Method>(prototype: object, name: string, descriptor: TypedPropertyDescriptor<M>): void;
}

/**
 * Marks a method as an action, under standard and experimental decorators alike. `bind(this)` then adds all that are
 * marked; a decorator cannot, since the experimental kind never sees an instance.
 */
export function action(options: MethodOptions = {}): MethodDecorator {
  return (first: object, context: unknown, descriptor?: PropertyDescriptor) => {
    const standard = context as Partial<ClassMethodDecoratorContext>;
    const method: unknown = standard.kind === 'method' && !standard.private ? first : descriptor?.value;
    if (typeof method !== 'function') throw new UsageError('@action goes on a public method.');
    marked.set(method, options);
  };
}

/** Every method by name, with the options of the nearest `@action` on it or on one that it overrides. */
function methodsOf(controller: object): Map<string, MethodOptions | undefined> {
  const methods = new Map<string, MethodOptions | undefined>();
  for (let level = controller; level && level !== Object.prototype; level = Object.getPrototypeOf(level) as object) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function' && name !== 'constructor')
        methods.set(name, methods.get(name) ?? marked.get(value));
    }
  }
  return methods;
}

const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function define(controller: Record<string, unknown>, method: string, options: MethodOptions = {}): ActionDefinition {
  const rule = `can${capitalise(method)}`;
  const enabled = () => {
    const value = typeof controller[rule] === 'function' ? (controller[rule] as () => unknown)() : controller[rule];
    return (
      typeof value === 'object' && value && 'peek' in value ? (value as { value?: unknown }).value : value
    ) as boolean;
  };
  return {
    name: method,
    label: capitalise(method.replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`)),
    ...(rule in controller && { enabled }),
    ...(options as ActionOptions),
    run: (context) => (controller[method] as (context: RunContext) => unknown)(context),
  };
}

/** Adds the named methods, or else the marked ones. Throws for a missing method before it adds any. */
export function bindMethods(
  repository: ActionRepository,
  controller: object,
  names?: readonly string[],
): Record<string, Action> {
  const methods = methodsOf(controller);
  const chosen = names ?? [...methods.keys()].filter((name) => methods.get(name));
  if (!names && !chosen.length)
    throw new UsageError('bind() needs the names of methods, or methods marked with @action.');
  for (const name of chosen) if (!methods.has(name)) throw unknownName('method', name, methods.keys());
  const add = (name: string) => repository.add(define(controller as Record<string, unknown>, name, methods.get(name)));
  return batch(() => Object.fromEntries(chosen.map((name) => [name, add(name)])));
}
