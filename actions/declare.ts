/** Ways to make actions and enablers that default to the page's root repository. */
import type { Action } from './action.js';
import { createEnabler } from './enabler.js';
import type { BoundActions, MethodName } from './methods.js';
import { ActionRepository } from './repository.js';
import { actions } from './root.js';
import type { ActionOptions, Enabler, EnablerSource } from './types.js';

type Definitions<Payloads> = { [Name in keyof Payloads]: ActionOptions<Payloads[Name]> };
type ValueOf<Definition> = Definition extends { run(context: never): infer Value } ? Awaited<Value> : unknown;
type Defined<Payloads, Given> = {
  [Name in keyof Payloads & string]: Action<Payloads[Name], Name extends keyof Given ? ValueOf<Given[Name]> : unknown>;
};

/** A repository whose names and payloads the compiler checks. Annotate a `run`'s context to give it a payload type. */
export function defineActions<Payloads, Given>(
  definitions: Definitions<Payloads> & Given,
  parent?: ActionRepository,
): ActionRepository<Defined<Payloads, Given>> {
  const repository = new ActionRepository<Defined<Payloads, Given>>(parent);
  for (const [name, options] of Object.entries<ActionOptions>(definitions as Record<string, ActionOptions>)) {
    repository.add({ ...options, name });
  }
  return repository;
}

/** `actions.bind`: makes actions of a controller's methods, in the root repository. */
export function bind<Controller extends object, Name extends MethodName<Controller> = MethodName<Controller>>(
  controller: Controller,
  names?: readonly Name[],
): BoundActions<Controller, Name> {
  return actions.bind(controller, names);
}

/** An enabler for a spec, an action, an element, or an array of them. Names are looked up each time it is used. */
export function enabler(source: EnablerSource, repository: ActionRepository = actions): Enabler {
  return createEnabler(source, { repository });
}

/** The opposite of `enabler(source)`: it disables when told to enable, and a hold enables until it ends. */
export function inverse(source: EnablerSource, repository: ActionRepository = actions): Enabler {
  return createEnabler(source, { repository }, true);
}
