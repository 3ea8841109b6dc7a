/** A schema as the validators of a form and of its fields. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, type MaybePromise } from '../../../core/maybe-async.js';
import type { Field } from '../../field.js';
import type { Form } from '../../form.js';
import { SELF } from '../../names.js';
import { applyRule, issuesOf } from '../../pipeline.js';
import type { Issue, Validator, Verdict } from '../../types.js';
import { inWords } from '../labels.js';
import { messages } from '../messages.js';
import { mustBeFilled, type Plan } from '../plan.js';
import { isEmpty, spelt } from './empty.js';
import { FaultFinder, type Fault } from './faults.js';
import { Settler, type Spot } from './settle.js';
import type { Entry } from './slot.js';

/** A schema that a form's record has to pass. */
export interface Contract {
  readonly plan: Plan;
  /** What the JSON Schema was made from. It may have rules of its own, and its output is submitted. */
  readonly standard?: StandardSchemaV1;
  /** Whether the form answers for a property even if it has no field for it. */
  covers(key: string): boolean;
}

/** Checks an edit at once. The form's rule sees the rest, but only when every field passes. */
export function fieldRule(plan: Plan, field: Field): Validator {
  return (value) => {
    if (isEmpty(plan, value) || !field.changed) return true;
    const [fault] = new FaultFinder().find(plan.schema, spelt(plan, value));
    if (!fault?.path.length || Array.isArray(value)) return fault && { message: fault.message, rule: fault.keyword };
    return { message: { ...fault.message, params: { ...fault.message.params, label: fault.path.join('.') } } };
  };
}

/** For the rows of a map, where a second entry would replace the first. */
export const distinctKeys: Validator<readonly Entry[]> = (entries) => {
  const keys = entries.map(({ key }) => key).filter(Boolean);
  return new Set(keys).size === keys.length || messages.repeated();
};

/** The spots on the way to a fault, from the record's on. */
function spotsTo({ path }: Fault, root: Spot): Spot[] {
  const spots = [root];
  for (const step of path) {
    const child = spots.at(-1)!.children?.get(step);
    if (!child) break;
    spots.push(child);
  }
  return spots;
}

/**
 * A server makes what is read-only, and keeps what is write-only. It also knows best how it spells what it has sent: many
 * send times with no zone, and empty values that their own schema refuses, which a user could not mend.
 */
function isExcused({ keyword, path }: Fault, spots: readonly Spot[]): boolean {
  if (spots.slice(1).some((spot) => spot.plan.readOnly)) return true;
  const { plan, required, isNew, isKept, value } = spots.at(-1)!;
  if (spots.length <= path.length) return false;
  if (keyword === 'required') return plan.writeOnly && !isNew;
  const isBlank = (value === null || value === '') && !(required && mustBeFilled(plan));
  return !!isKept && (keyword === 'format' || isBlank);
}

function issueOf({ path, keyword, message }: Fault, spots: readonly Spot[]): Issue {
  const { name, plan, field } = spots.at(-1)!;
  const rest = path.slice(spots.length - 1);
  const isOwn = field?.active && (!rest.length || typeof rest[0] === 'number');
  const label = rest.length ? inWords(rest.join('.')) : plan.label;
  const named = isOwn ? message : { ...message, params: { ...message.params, label } };
  return { message: named, rule: keyword, field: name === SELF ? undefined : name };
}

/** Has the form submit its draft as the schemas spell it, and holds against it what they refuse. */
export function formRule(form: Form, contracts: readonly Contract[]): Validator<unknown> {
  const finder = new FaultFinder();
  const plans = [...new Set(contracts.map(({ plan }) => plan))];
  const standard = contracts.find((contract) => contract.standard)?.standard;
  let known: { members: Form['members']; settler: Settler } | undefined;

  return (draft, context) => {
    const { members, isNew } = form;
    if (known?.members !== members) known = { members, settler: new Settler(members) };
    const { settler } = known;
    let record = draft;
    const roots = plans.map((plan) => {
      const root = settler.settle(plan, record, isNew);
      record = root.value;
      return root;
    });
    context.keep?.(record);

    const counts = (key: string | number | undefined) =>
      !key ||
      contracts.some(({ covers }) => covers(String(key))) ||
      roots.some(({ children }) => children?.get(key)?.field);
    const issues = roots.flatMap((root) =>
      finder.find(root.plan.schema, record, root).flatMap((fault) => {
        const spots = spotsTo(fault, root);
        return counts(fault.path[0]) && !isExcused(fault, spots) ? issueOf(fault, spots) : [];
      }),
    );
    if (issues.length || !standard) return firstOfEachField(issues);
    return andThen(applyRule(standard, record, context) as MaybePromise<Verdict>, (verdict) =>
      issuesOf(verdict).filter(({ field }) => counts(field?.split('.')[0])),
    );
  };
}

/** As with a field's own rules, one message at a time is enough. */
function firstOfEachField(issues: readonly Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ field, message }) => {
    const key = field ?? JSON.stringify(message);
    return !seen.has(key) && seen.add(key);
  });
}
