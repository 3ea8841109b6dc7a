/** A mistake in how the library is used: a wrong name, attribute or argument. Its message is for the developer. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Edits (insert, delete, replace, swap neighbours) that turn one text into the other, ignoring case. */
export function editDistance(from: string, to: string): number {
  const [a, b] = [from.toLowerCase(), to.toLowerCase()];
  let older: number[] = [];
  let previous = [...Array(b.length + 1).keys()];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2]! + 1 : Infinity;
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, previous[j - 1]! + +(a[i - 1] !== b[j - 1]), swap);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

/** The candidate most like `name`, if it is fewer than `limit` edits away. */
export function nearest(name: string, candidates: Iterable<string>, limit = Infinity): string | undefined {
  let best: string | undefined;
  for (const candidate of candidates) {
    const distance = editDistance(name.slice(0, 64), candidate);
    if (distance < limit) {
      best = candidate;
      limit = distance;
    }
  }
  return best;
}

/** The error for a name that is not among the valid ones: `Unknown action "svae". Did you mean "save"?` */
export function unknownName(kind: string, name: string, valid: Iterable<string>): UsageError {
  const suggestion = nearest(name, valid);
  return new UsageError(`Unknown ${kind} "${name}".${suggestion ? ` Did you mean "${suggestion}"?` : ''}`);
}

/** The text of anything that was thrown. */
export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

/** Logs an error that has no caller to be thrown to. `subject` says whose it is. */
export function report(subject: string, error: unknown, ...details: unknown[]): void {
  console.error(`[guiraffe] ${subject}: ${messageOf(error)}`, ...details);
}
