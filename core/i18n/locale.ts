import { memoize } from '../memoize.js';
import { Revision } from '../signals.js';

const canonical = memoize((tag) => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});

/** A locale that `Intl` accepts: `tag` (`en_US` too), or the user's own if it is missing or malformed. */
export function resolveLocale(tag?: string | null): string {
  return canonical(tag ?? '') ?? canonical(globalThis.navigator?.language ?? '') ?? 'en';
}

/** Bumped by the elements when a `lang` or `dir` attribute changes. */
export const languageRevision = new Revision();

/** The locale of the page as a whole, for text that belongs to no element. Observable. */
export function pageLocale(): string {
  languageRevision.track();
  return resolveLocale(globalThis.document?.documentElement.lang);
}
