/** What `if`, `then` and `else` add to an object. */
import { Outline } from './outline.js';
import type { Condition } from './plan.js';
import type { Schema } from './schema.js';

/** What applies to an object while a condition holds. */
export interface Consequence {
  readonly condition: Condition;
  /** The properties that the condition reads. */
  readonly reads: readonly string[];
  readonly outline: Outline;
}

function keysIn(schema: Schema): string[] {
  const parts = [schema.allOf, schema.anyOf, schema.oneOf, schema.not].flat().filter((part) => !!part);
  return [...Object.keys(schema.properties ?? {}), ...(schema.required ?? []), ...parts.flatMap(keysIn)];
}

/** Each `then` and `else` of an object, and those within them. */
export function consequencesOf(outline: Outline, outer: readonly Schema[] = []): Consequence[] {
  const of = (test: Schema, result?: Schema): Consequence[] => {
    if (!result) return [];
    const [all, inner] = [[...outer, test], new Outline(result)];
    return [{ condition: { all }, reads: all.flatMap(keysIn), outline: inner }, ...consequencesOf(inner, all)];
  };
  return outline.parts.flatMap((part) =>
    part.if ? [...of(part.if, part.then), ...of({ not: part.if }, part.else)] : [],
  );
}
