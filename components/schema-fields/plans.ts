import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { UsageError } from '../../core/diagnostics.js';
import type { Plan } from '../../forms/schema/plan.js';
import { planOf } from '../../forms/schema/planner.js';
import { readSchema } from '../../forms/schema/read.js';

/** Elements with one schema share its plan, so that their form is checked once. */
const plans = new WeakMap<object, Map<string, Plan>>();

function jsonSchemaOf(document: object): unknown {
  const standard = (document as Partial<StandardJSONSchemaV1>)['~standard'];
  if (!standard) return document;
  if (!standard.jsonSchema) throw new UsageError('"schema" is a Standard Schema that gives no JSON Schema.');
  // With this option, Zod gives what JSON Schema cannot describe as any value, and does not throw.
  return standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } });
}

/** Throws for a schema that is refused. */
export function planIn(document: unknown, pointer: string): Plan {
  if (Object(document) !== document) throw new UsageError('The document holds no schema.');
  const source = document as object;
  if (!pointer && ('openapi' in source || 'swagger' in source))
    throw new UsageError('Name a schema of this document, as in "#/components/schemas/Order".');
  const known = plans.get(source) ?? new Map<string, Plan>();
  plans.set(source, known);
  if (!known.has(pointer)) known.set(pointer, planOf(readSchema(jsonSchemaOf(source), `#${pointer}`)));
  return known.get(pointer)!;
}

/** The document, if it can validate by itself. */
export function standardOf(document: unknown): StandardSchemaV1 | undefined {
  return (document as Partial<StandardSchemaV1>)['~standard']?.validate && (document as StandardSchemaV1);
}
