/** Text → syntax validators → `parse` → logic validators, free of any control or state. */
import { report } from '../core/diagnostics.js';
import { pageLocale } from '../core/i18n/locale.js';
import { andThen, isThenable, orElse, type MaybePromise } from '../core/maybe-async.js';
import { isMessage, translate } from '../core/i18n/messages.js';
import { messages } from './messages.js';
import type {
  FieldMessage,
  Issue,
  Rule,
  Rules,
  TextContext,
  Transformer,
  ValidationContext,
  Verdict,
  Wording,
} from './types.js';

/** One list for all that is empty, so that a signal which stays empty has not changed. */
export const NONE: readonly never[] = [];

/** Stands for a rule that threw or is missing. It blocks, since the value is unchecked. */
export const UNCHECKED: Issue = { message: messages.unchecked() };

export const isError = ({ level }: Issue): boolean => level !== 'warning';

/** What a text means. If it is not `parsed`, the value is `null` and the issues say why. */
export interface Reading<Value> {
  readonly parsed: boolean;
  readonly value: Value | null;
  readonly issues: readonly Issue[];
}

/** The issues that are known at once, and those that async validators will add. `later` never rejects. */
export interface Findings {
  readonly issues: readonly Issue[];
  readonly later?: Promise<readonly Issue[]>;
}

export function issuesOf(verdict: Verdict): readonly Issue[] {
  if (verdict === false) return [{ message: messages.invalid() }];
  if (!verdict || verdict === true) return NONE;
  if (Array.isArray(verdict)) return verdict.flatMap(issuesOf);
  return [typeof verdict === 'string' || isMessage(verdict) ? { message: verdict } : (verdict as Issue)];
}

/** Runs a validator or a schema. */
export function applyRule<Value>(
  rule: Rule<Value>,
  value: Value,
  context: ValidationContext,
): Verdict | PromiseLike<Verdict> {
  if (!('~standard' in rule)) return rule(value, context);
  return andThen(rule['~standard'].validate(value), (result): Verdict => {
    if (!result.issues) return context.keep?.(result.value);
    // A schema that fails without saying why has still failed.
    if (!result.issues.length) return { message: messages.invalid(), rule: 'schema' };
    return result.issues.map(({ message, path = [] }) => ({
      message,
      rule: 'schema',
      field: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
    }));
  });
}

function fault(error: unknown): readonly Issue[] {
  report('A validator or transformer threw', error, error);
  return [UNCHECKED];
}

/** The first half: syntax validators, then the transformer. */
export function readValue<Value, Raw>(raw: Raw, rules: Rules<Value, Raw>, context: TextContext): Reading<Value> {
  const issues: Issue[] = [];
  try {
    for (const check of rules.syntax ?? NONE) {
      issues.push(...issuesOf(check(raw, context)));
      if (issues.some(isError)) return { parsed: false, value: null, issues };
    }
    const result = rules.transformer?.parse(raw, context) ?? { value: raw as unknown as Value };
    if ('value' in result) return { parsed: true, value: result.value, issues };
    issues.push({ message: result.problem, rule: 'parse' });
  } catch (error) {
    issues.push(...fault(error));
  }
  return { parsed: false, value: null, issues };
}

/** A value for reading, not for editing. Showing may round; storing never does. */
export function showValue<Value, Raw>(
  transformer: Transformer<Value, Raw>,
  value: Value | null,
  context: TextContext,
): Raw {
  return transformer.showNumber ? transformer.showNumber(value, context) : transformer.format(value, context);
}

/** The second half: validators in order, up to the first error. Async ones run side by side. */
export function checkValue<Value>(
  value: Value,
  validators: readonly Rule<Value>[],
  context: ValidationContext,
): Findings {
  const issues: Issue[] = [];
  const pending: Promise<readonly Issue[]>[] = [];
  for (const validator of validators) {
    const verdict: MaybePromise<Verdict> = orElse(
      () => applyRule(validator, value, context) as MaybePromise<Verdict>,
      (error) => (context.signal.aborted ? NONE : fault(error)),
    );
    if (isThenable(verdict)) pending.push(Promise.resolve(verdict).then(issuesOf));
    else issues.push(...issuesOf(verdict));
    if (issues.some(isError)) return { issues };
  }
  return { issues, later: pending.length ? Promise.all(pending).then((lists) => lists.flat()) : undefined };
}

/** The whole pipeline, once, for a text that has no field, such as a pasted cell. Async only if a validator is. */
export function checkText<Value, Raw>(
  raw: Raw,
  options: Rules<Value, Raw> & Wording,
  { signal = new AbortController().signal, get = () => undefined }: Partial<ValidationContext> = {},
): MaybePromise<{ value: Value | null; valid: boolean; messages: readonly FieldMessage[] }> {
  let kept: [Value] | undefined;
  const keep = (output: unknown) => void (kept = [output as Value]);
  const context = { locale: options.locale ?? pageLocale(), signal, get, keep };
  const { parsed, value, issues: early } = readValue(raw, options, context);
  const { issues, later } = checkValue(value as Value, (parsed && options.validators) || NONE, context);
  const conclude = (late: readonly Issue[]) => {
    const all = [...early, ...issues, ...late];
    return { value: kept ? kept[0] : value, valid: !all.some(isError), messages: describe(all, options) };
  };
  return later?.then(conclude) ?? conclude(NONE);
}

/** Puts issues into words, errors first. Observable. */
export function describe(issues: readonly Issue[], wording: Wording): readonly FieldMessage[] {
  if (!issues.length) return NONE;
  // The names of attributes have no capitals.
  const replacement = (name?: string) => name && (wording.messages?.[name] || wording.messages?.[name.toLowerCase()]);
  return issues
    .map((issue): FieldMessage => {
      const own = typeof issue.message === 'string' ? undefined : issue.message;
      const key = replacement(issue.constraint) || replacement(issue.rule);
      const params = { label: wording.label || messages.unnamed(), ...own?.params };
      const message = key ? { key, params } : own ? { ...own, params } : issue.message;
      return {
        ...issue,
        message,
        level: issue.level ?? 'error',
        text: translate(message, wording.locale ?? pageLocale()),
      };
    })
    .sort((a, b) => +isError(b) - +isError(a));
}
