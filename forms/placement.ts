import type { Member } from './draft.js';
import { dotted, nearestIn } from './names.js';
import type { Issue } from './types.js';

/** Issues by the field that shows them. Those under `undefined` have none. */
export type Placement = ReadonlyMap<object | undefined, readonly Issue[]>;

export const UNPLACED: Placement = new Map();

/** Gives each issue of a form's validators to the field that it names, or to the nearest that holds that value. */
export function place(issues: readonly Issue[], members: readonly Member[]): Placement {
  const fields = new Map(members.map(({ name, field }) => [dotted(name), field]));
  const placement = new Map<object | undefined, Issue[]>();
  for (const issue of issues) {
    const nearest = nearestIn(fields, dotted(issue.field ?? ''));
    const field = nearest?.active ? nearest : undefined;
    // A schema's own words do not say what they are about.
    const isVague = !field && issue.rule === 'schema' && issue.field;
    if (!placement.has(field)) placement.set(field, []);
    placement.get(field)!.push(isVague ? { ...issue, message: `${issue.field}: ${issue.message as string}` } : issue);
  }
  return placement;
}
