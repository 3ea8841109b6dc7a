/** Finds actions by a few letters of their labels, whatever the case and the accents. */
import { memoize } from '../core/memoize.js';
import { foldText } from '../core/text/fold-text.js';
import type { Action } from './action.js';

/** A label as it is searched. Its arrays have an entry for each code unit of `text`. */
interface Folded {
  readonly label: string;
  readonly text: string;
  /** Which character of the label it came from. */
  readonly origins: readonly number[];
  readonly startsWord: readonly boolean[];
}

/** A run of a label's text. */
export interface Piece {
  readonly text: string;
  readonly matched: boolean;
}

const CHARACTERS = /\P{M}\p{M}*/gu;

const POINTS = { wordStart: 8, adjacent: 10, labelStart: 4, wholeWord: 2, gap: -3 };

const describe = memoize((character) => {
  const [inWord, lower, upper] = [/[\p{L}\p{N}]/u, /\p{Ll}/u, /\p{Lu}/u].map((kind) => kind.test(character));
  return { folded: foldText(character), inWord, lower, upper };
});

function foldLabel(label: string): Folded {
  const origins: number[] = [];
  const startsWord: boolean[] = [];
  const letters: string[] = [];
  let previous = describe(' ');
  for (const character of label.match(CHARACTERS) ?? []) {
    const current = describe(character);
    for (let unit = 0; unit < current.folded.length; unit++) {
      origins.push(letters.length);
      startsWord.push(!unit && (!previous.inWord || !!(previous.lower && current.upper)));
    }
    letters.push(current.folded);
    previous = current;
  }
  return { label, text: letters.join(''), origins, startsWord };
}

const foldedLabels = new WeakMap<Action, Folded>();

function foldedLabelOf(action: Action): Folded {
  const { label } = action;
  if (foldedLabels.get(action)?.label !== label) foldedLabels.set(action, foldLabel(label));
  return foldedLabels.get(action)!;
}

const termsOf = (query: string) => foldLabel(query).text.split(/\s+/).filter(Boolean);

function scoreOf({ text, startsWord }: Folded, places: readonly number[]): number {
  let score = places[0] === 0 ? POINTS.labelStart : 0;
  places.forEach((place, at) => {
    if (at && place === places[at - 1]! + 1) score += POINTS.adjacent;
    else score += (startsWord[place] ? POINTS.wordStart : 0) + (at ? POINTS.gap : 0);
  });
  return score + ((text[places.at(-1)! + 1] ?? ' ') === ' ' ? POINTS.wholeWord : 0);
}

/** The letters of a term in their order, each next to the last or at the start of a word wherever the rest still fits. */
function scatteredPlaces({ text, startsWord }: Folded, term: string): number[] | undefined {
  const latest: number[] = [];
  for (let at = term.length - 1, limit = text.length; at >= 0; at--) {
    limit = limit ? text.lastIndexOf(term[at]!, limit - 1) : -1;
    if (limit < 0) return undefined;
    latest[at] = limit;
  }
  let from = 0;
  return latest.map((limit, at) => {
    const first = text.indexOf(term[at]!, from);
    let place = first;
    if (!at || first !== from) while (place <= limit && !(startsWord[place] && text[place] === term[at])) place++;
    from = (place > limit ? first : place) + 1;
    return from - 1;
  });
}

/** Where a term fits a label best. */
function placesOf(folded: Folded, term: string): number[] | undefined {
  let best = scatteredPlaces(folded, term);
  if (!best) return undefined;
  for (let start = -1; (start = folded.text.indexOf(term, start + 1)) >= 0;) {
    const places: number[] = best.map((_, at) => start + at);
    if (scoreOf(folded, places) > scoreOf(folded, best)) best = places;
  }
  return best;
}

/**
 * The visible actions whose labels have the letters of each word of the query, the best match first. Among equals,
 * enabled ones come first, then shorter labels, then the given order. Observable.
 */
export function searchActions(actions: Iterable<Action>, query: string): Action[] {
  const terms = termsOf(query);
  const found = [];
  for (const action of actions) {
    if (!action.visible) continue;
    let score = 0;
    const matches = terms.every((term) => {
      const folded = foldedLabelOf(action);
      const places = placesOf(folded, term);
      if (places) score += scoreOf(folded, places);
      return places;
    });
    if (matches) found.push({ action, score, enabled: +action.enabled, length: terms.length && action.label.length });
  }
  found.sort((a, b) => b.score - a.score || b.enabled - a.enabled || a.length - b.length);
  return found.map(({ action }) => action);
}

/** A label, cut into the runs that the query matches and those between. A letter is never parted from its accents. */
export function highlight(label: string, query: string): Piece[] {
  const folded = foldLabel(label);
  const places = termsOf(query).flatMap((term) => placesOf(folded, term) ?? []);
  const marked = new Set(places.map((place) => folded.origins[place]));
  const pieces: { text: string; matched: boolean }[] = [];
  for (const [index, text] of (label.match(CHARACTERS) ?? []).entries()) {
    const [last, matched] = [pieces.at(-1), marked.has(index)];
    if (last?.matched === matched) last.text += text;
    else pieces.push({ text, matched });
  }
  return pieces;
}
