import { isObject } from '../../../remote/json.js';
import { allOf, Outline } from '../outline.js';
import { accepts, type Schema } from '../schema.js';

/** How well a branch that refuses a value still fits it. A wrong tag outweighs all that is right. */
function fitOf(branch: Schema, value: unknown): number {
  const outline = new Outline(branch);
  const { types } = outline;
  if (!outline.unions.length && !(types.length && accepts({ type: types }, value))) return -Infinity;
  if (!isObject(value)) return 0;
  const fits = [...outline.properties].map(([key, schemas]) => {
    if (!Object.hasOwn(value, key)) return 0;
    const { values } = new Outline(allOf(schemas));
    return values?.length === 1 && !accepts({ enum: values }, value[key]) ? -1000 : 1;
  });
  return fits.reduce((sum: number, fit) => sum + fit, 0);
}

/** The index of the branch that a value is most likely meant for; -1 if none is of its type. */
export function closestBranch(branches: readonly Schema[], value: unknown): number {
  const accepted = branches.map((branch) => accepts(branch, value));
  const isAccepted = accepted.includes(true);
  const fits = branches.map((branch, index) => {
    if (!isAccepted) return fitOf(branch, value);
    return accepted[index] ? Math.max(0, fitOf(branch, value)) : -Infinity;
  });
  const best = Math.max(...fits);
  return best === -Infinity ? -1 : fits.indexOf(best);
}
