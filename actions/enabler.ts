import { report, unknownName, UsageError } from '../core/diagnostics.js';
import { batch, untracked } from '../core/signals.js';
import type { Action } from './action.js';
import { componentEnabler, findComponents } from './component-enabler.js';
import { parseEnablerSpec, type SpecItem } from './enabler-spec.js';
import type { ActionRepository } from './repository.js';
import type { Enabler, EnablerSource, Release } from './types.js';

/** Where the names in a spec are looked up. */
export interface EnablerScope {
  readonly repository: ActionRepository;
  readonly origin?: EventTarget;
}

/** Finds the single things that an enabler switches, as they are now. */
type Targets = (scope: EnablerScope) => Enabler[];

const adapters = new WeakMap<object, Enabler>();
const inverses = new WeakMap<Enabler, Enabler>();
const compound = new WeakMap<object, () => Enabler[]>();

function actionEnabler(action: Action): Enabler {
  const adapter = adapters.get(action) ?? {
    apply: (enabled) => void (action.enabled = enabled),
    hold: (reason) => action.disable(reason),
  };
  adapters.set(action, adapter);
  return adapter;
}

/** Holding an inverse enables its target, until the last hold ends. There is one for each target, so they add up. */
function inverseOf(target: Enabler): Enabler {
  const holds = new Set<object>();
  const inverse = inverses.get(target) ?? {
    apply: (enabled) => target.apply(!enabled),
    hold() {
      const hold = {};
      if (holds.add(hold).size === 1) target.apply(true);
      return () => void (holds.delete(hold) && !holds.size && target.apply(false));
    },
  };
  inverses.set(target, inverse).set(inverse, target);
  return inverse;
}

function membersOf(group: string, repository: ActionRepository): Action[] {
  const members = repository.group(group);
  // A group may be empty for now, so this does not stop the work.
  if (!members.length)
    report(
      'Enabler',
      unknownName(
        'action group',
        group,
        [...repository].flatMap(({ groups }) => groups),
      ),
    );
  return members;
}

function find({ kind, name, inverted }: SpecItem, { repository, origin }: EnablerScope): Enabler[] {
  const targets =
    kind === 'comp'
      ? findComponents(name, origin).map(componentEnabler)
      : (kind === 'action' ? [repository.get(name)] : membersOf(name, repository)).map(actionEnabler);
  return inverted ? targets.map(inverseOf) : targets;
}

/** Throws a `UsageError` for what is no enabler. Names are only looked up when the result is called. */
export function targetsOf(source: EnablerSource): Targets {
  if (typeof source === 'string') {
    const items = parseEnablerSpec(source);
    return (scope) => items.flatMap((item) => find(item, scope));
  }
  if (Array.isArray(source)) {
    const parts = source.map(targetsOf);
    return (scope) => parts.flatMap((part) => part(scope));
  }
  const has = (method: string) => typeof (source as unknown as Record<string, unknown> | null)?.[method] === 'function';
  if (has('apply') && has('hold')) return compound.get(source) ?? (() => [source as Enabler]);
  if (has('disable')) return () => [actionEnabler(source as Action)];
  if (has('getRootNode')) return () => [componentEnabler(source as Element)];
  throw new UsageError(
    'An enabler is a spec, an action, an element, an object with "apply" and "hold", or an array of those.',
  );
}

/** Lets go of every hold, even if one of the application's own enablers throws. */
function releaseAll(releases: Release[]): void {
  batch(() => {
    for (const release of releases.splice(0)) {
      try {
        release();
      } catch (error) {
        report('Releasing a hold', error, error);
      }
    }
  });
}

/** One enabler over whatever `resolve` finds. All is found first, so an unknown name changes nothing. */
function enablerOver(resolve: () => Enabler[]): Enabler {
  const enabler: Enabler = {
    apply: (enabled) => untracked(() => batch(() => resolve().forEach((target) => target.apply(enabled)))),
    hold(reason) {
      const releases: Release[] = [];
      try {
        untracked(() => batch(() => resolve().forEach((target) => releases.push(target.hold(reason)))));
      } catch (error) {
        releaseAll(releases);
        throw error;
      }
      return () => releaseAll(releases);
    },
  };
  compound.set(enabler, resolve);
  return enabler;
}

export function createEnabler(source: EnablerSource, scope: EnablerScope, inverted = false): Enabler {
  const targets = targetsOf(source);
  return enablerOver(() => (inverted ? targets(scope).map(inverseOf) : targets(scope)));
}
