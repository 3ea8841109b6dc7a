import { computed, type ReadonlySignal } from '../../core/signals.js';
import { Settler } from '../../forms/schema/editing/settle.js';
import type { GroupPlan, Property } from '../../forms/schema/plan.js';
import type { Scope } from './scope.js';

export type State = 'hidden' | 'optional' | 'required';

/** What the conditions of an object make of each of its properties. It changes only when one of them does. */
export function statesOf(group: GroupPlan, scope: Scope): ReadonlySignal<readonly State[]> {
  const text = computed(() => {
    const { form, isNew } = scope;
    const { children } = new Settler(form.members).settle(group, form.value, isNew);
    const stateOf = ({ key, plan }: Property): State => {
      const spot = children!.get(key);
      return spot?.plan !== plan ? 'hidden' : spot.required ? 'required' : 'optional';
    };
    return group.properties.map(stateOf).join();
  });
  return computed(() => text.value.split(',') as State[]);
}
