import type { RunContext } from '../../../actions/types.js';

/** The key of the getter under which an element lists what `<g-action command commandfor>` can ask of it. */
export const commands = Symbol.for('guiraffe.commands');

/** By command name. The action runs until the returned promise settles, and fails if it rejects. */
export type Commands = Readonly<Record<string, (context: RunContext) => unknown>>;
