import type { GSeparator } from '../../../separator/separator.js';

export const isSeparator = (element: Element): element is GSeparator => element.localName === 'g-separator';

/** Whether an element is hidden by its attribute, its `visible-when` or its action. */
export const isHidden = (element: Element): boolean => element.matches('[hidden], :state(hidden)');

/** Of a sequence, the separators that come first, last or straight after another. */
export function strays<Thing>(things: readonly Thing[], separates: (thing: Thing) => boolean): Thing[] {
  const last = things.findLastIndex((thing) => !separates(thing));
  return things.filter((thing, index) => separates(thing) && (!index || index > last || separates(things[index - 1]!)));
}

/** Hides the separators among `elements` that separate nothing, and turns them all across the container's direction. */
export function tidySeparators(elements: readonly Element[], inRow: boolean): void {
  const shown = elements.filter((element) => !isHidden(element));
  const redundant = new Set(strays(shown, isSeparator));
  for (const separator of elements.filter(isSeparator)) {
    if (!separator.matches(':defined')) continue;
    separator.inRow = inRow;
    separator.setRedundant(redundant.has(separator));
  }
}
