/** Quoted text, in which a brace means nothing, or a brace. */
const IN_HOLE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}]/gs;

/** The index of the brace that closes the one at `start`, or -1. */
function endOfHole(source: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of source.slice(start).matchAll(IN_HOLE)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (!depth) return start + index;
  }
  return -1;
}

/** Text and the content of `{…}` holes in turn, starting with text. A brace with no partner stays in the text. */
export function splitAtHoles(source: string): string[] {
  const parts: string[] = [];
  let rest = source;
  for (;;) {
    const start = rest.indexOf('{');
    const end = start < 0 ? -1 : endOfHole(rest, start);
    if (end < 0) return [...parts, rest];
    parts.push(rest.slice(0, start), rest.slice(start + 1, end));
    rest = rest.slice(end + 1);
  }
}
