import { foldText } from '../../core/text/fold-text.js';
import { inRuns, runSliced, type Work } from '../../core/slices.js';
import { withDescendants } from './descendants.js';
import type { Entry } from './node-outline.js';

/** What a query leaves of a tree. */
export interface Filtered {
  readonly query: string;
  /** How many labels contain it. */
  readonly matchCount: number;
  /** For the roots (`undefined`) and each ancestor of a match: the children that match or lead to one. */
  readonly kept: Map<Entry | undefined, Entry[]>;
  /** Which branches are open meanwhile. The tree's own expansion waits, untouched. */
  readonly open: Set<Entry>;
}

/** Keeps the nodes whose label contains the query, and their ancestors. `entries` has parents before their children. */
function* filtering(entries: readonly Entry[], query: string): Work<Filtered> {
  const wanted = foldText(query);
  const kept = new Map<Entry | undefined, Entry[]>([[undefined, []]]);
  let matchCount = 0;
  // Backwards, so that it is known of each entry whether anything below it is kept.
  yield* inRuns(entries.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const entry = entries[entries.length - 1 - at]!;
      if (foldText(`${entry.node.label}`).includes(wanted)) matchCount++;
      else if (!kept.has(entry)) continue;
      if (!kept.get(entry.parent)?.push(entry)) kept.set(entry.parent, [entry]);
    }
  });
  for (const siblings of kept.values()) siblings.reverse();
  return { query, matchCount, kept, open: new Set([...kept.keys()].filter((entry) => !!entry)) };
}

/** Filters in slices. Branches that the user has opened under the same query stay open. An abort rejects. */
export async function filterTree(
  roots: readonly Entry[],
  query: string,
  previous: Filtered | undefined,
  signal: AbortSignal,
): Promise<Filtered> {
  const entries = withDescendants(roots);
  const filtered = await runSliced(filtering(entries, query), { signal });
  signal.throwIfAborted();
  const opened = new Set(previous?.query === query ? [...previous.open].map(({ node }) => node.id) : []);
  if (opened.size) for (const entry of entries) if (opened.has(entry.node.id)) filtered.open.add(entry);
  return filtered;
}
