/** Transformers and validators by name, for `transform="…"` and `validate="…"`. */
import { unknownName, UsageError } from '../core/diagnostics.js';
import { lazy } from '../core/lazy.js';
import { andThen } from '../core/maybe-async.js';
import { shared } from '../core/shared.js';
import { Revision } from '../core/signals.js';
import { namesIn } from '../core/text/names.js';
import { messages } from './messages.js';
import { applyRule, issuesOf, UNCHECKED } from './pipeline.js';
import type { Rule, Transformer, Validator } from './types.js';

type Kind = 'transformers' | 'validators';

const registry = shared('rules', () => ({
  transformers: new Map<string, unknown>(),
  validators: new Map<string, unknown>(),
  revision: new Revision(),
}));

export const builtIns = lazy('built-in rules', () => import('./built-ins.js'));

/** Adds transformers by name, or replaces built-in ones. Fields that already name one update. */
export function registerTransformers(set: Readonly<Record<string, Transformer<unknown>>>): void {
  for (const [name, transformer] of Object.entries(set)) {
    if (!transformer?.parse || !transformer.format)
      throw new UsageError(`Transformer "${name}" needs parse and format.`);
    registry.transformers.set(name, transformer);
  }
  registry.revision.bump();
}

/** Adds validators by name, or replaces built-in ones. Fields that already name one update. */
export function registerValidators(set: Readonly<Record<string, Rule<never>>>): void {
  for (const [name, validator] of Object.entries(set)) {
    if (typeof validator !== 'function' && !validator?.['~standard'])
      throw new UsageError(`Validator "${name}" must be a function or a Standard Schema.`);
    registry.validators.set(name, validator);
  }
  registry.revision.bump();
}

function find(kind: Kind, name: string): unknown {
  registry.revision.track();
  return registry[kind].get(name) ?? builtIns.value?.[kind].get(name);
}

/** Keeps the text, and lets no value through. */
const missing: Transformer = {
  parse: () => ({ problem: messages.unchecked() }),
  format: (value) => String(value ?? ''),
};

/** The transformer of a name. While there is none, one that parses nothing. Observable. */
export function transformerNamed(name: string): Transformer {
  return (find('transformers', name) as Transformer | undefined) ?? missing;
}

/** The validator of a name, whose issues have that name as their rule. While there is none, it objects. */
export function validatorNamed(name: string): Validator {
  const run: Validator = (value, context) => {
    const validator = find('validators', name) as Rule | undefined;
    if (validator) {
      return andThen(applyRule(validator, value, context), (verdict) =>
        issuesOf(verdict).map((issue) => ({ rule: name, ...issue })),
      );
    }
    return builtIns.value ? UNCHECKED : builtIns.load().then(() => context.signal.aborted || run(value, context));
  };
  return run;
}

/** The error for the first name that nothing is registered under, as far as is known yet. */
export function mistakeInNames(transform: string, validate: string): UsageError | undefined {
  const check = (kind: Kind, name: string) =>
    name && !find(kind, name) && builtIns.value
      ? unknownName(kind.slice(0, -1), name, [...registry[kind].keys(), ...builtIns.value[kind].keys()])
      : undefined;
  return [check('transformers', transform), ...namesIn(validate).map((name) => check('validators', name))].find(
    Boolean,
  );
}
