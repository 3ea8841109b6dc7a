import { report } from '../../core/diagnostics.js';
import type { Action } from '../action.js';
import type { ActionRepository } from '../repository.js';
import { idOf } from './stroke.js';

/** How long a chord waits for its next stroke. */
export const CHORD_TIMEOUT_MS = 1500;

interface Binding {
  readonly action: Action;
  /** The ids of its strokes, each followed by a space, so that the start of a chord is a prefix. */
  readonly path: string;
}

function bindingsOf(actions: readonly Action[]): Binding[] {
  return actions
    .filter((action) => action.shortcut && action.visible)
    .flatMap((action) => action.sequences.map((strokes) => ({ action, path: `${strokes.map(idOf).join(' ')} ` })));
}

const reported = new WeakMap<ActionRepository, Set<string>>();
const unchecked = new Set<ActionRepository>();

function reportConflicts(repository: ActionRepository): void {
  const known = reported.get(repository) ?? new Set();
  reported.set(repository, known);
  const sorted = bindingsOf(repository.ownActions).sort((a, b) => (a.path < b.path ? -1 : +(a.path > b.path)));
  sorted.forEach(({ action, path }, index) => {
    const before = sorted[index - 1];
    if (!before || before.action === action || !path.startsWith(before.path)) return;
    const conflict = `"${before.action.name}" and "${action.name}" both use ${before.path.trim()} in one scope.`;
    if (!known.has(conflict)) report('Shortcut conflict', conflict);
    known.add(conflict);
  });
}

/** Reports, once each, the shortcuts that two visible actions of one repository share. Many calls make one check. */
export function checkForConflicts(repository: ActionRepository): void {
  if (unchecked.has(repository)) return;
  unchecked.add(repository);
  queueMicrotask(() => unchecked.delete(repository) && reportConflicts(repository));
}

/** Turns presses into actions, and remembers a chord that has begun. */
export class Keymap {
  #begun = { path: '', at: 0 };

  /**
   * The action that a press completes, `'chord'` if it begins or continues one, or `undefined`. The nearest scope that
   * has the shortcut decides, even if its action is disabled: a Delete meant for a panel never reaches the page.
   */
  press(
    readings: readonly string[],
    scope: ActionRepository,
    time: number,
    inReach: (action: Action) => boolean = () => true,
  ): Action | 'chord' | undefined {
    const begun = time - this.#begun.at <= CHORD_TIMEOUT_MS ? this.#begun.path : '';
    this.reset();
    const scopes = scope.chain.map((repository) =>
      bindingsOf(repository.ownActions).filter(({ action }) => scope.find(action.name) === action),
    );
    // A stroke that does not continue the chord counts as a first one.
    for (const path of [...new Set([begun, ''])].flatMap((start) => readings.map((reading) => `${start}${reading} `))) {
      for (const bindings of scopes) {
        const matching = bindings.filter((binding) => binding.path.startsWith(path) && inReach(binding.action));
        if (!matching.length) continue;
        const complete = matching.filter((binding) => binding.path === path).map(({ action }) => action);
        if (complete.length > 1) checkForConflicts(complete[0]!.repository);
        if (complete.length) return complete.find((action) => action.enabled) ?? complete[0];
        this.#begun = { path, at: time };
        return 'chord';
      }
    }
    return undefined;
  }

  reset(): void {
    this.#begun = { path: '', at: 0 };
  }
}
