import { actions } from '../actions/index.js';
import { afterTest } from './page.js';

/** Adds an action to the root repository until the test ends. Its `runs` collects the context of each run. */
export function testAction(definition) {
  const runs = [];
  const action = actions.add({
    ...definition,
    run(context) {
      runs.push(context);
      return definition.run?.(context);
    },
  });
  afterTest(() => actions.remove(action));
  return Object.assign(action, { runs });
}
