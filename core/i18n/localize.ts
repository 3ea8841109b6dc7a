/** The application's own texts. */
import { localeOf } from './element-locale.js';
import { pageLocale, resolveLocale } from './locale.js';
import { bundles, revision, translate, type MessageParams, type MessageTemplate } from './messages.js';
import { keyTranslator } from './text-keys.js';

function translateKey(text: string, element?: Element): string {
  revision.track();
  for (const bundle of bundles.values())
    if (bundle.has(text)) return translate({ key: text }, element ? localeOf(element) : pageLocale());
  return text;
}

/**
 * Adds texts of a locale by key, or replaces built-in ones. A label, hint or tooltip that is such a key shows as its
 * text. Whatever shows them updates.
 */
export function registerMessages(locale: string, texts: Readonly<Record<string, MessageTemplate>>): void {
  const tag = locale.replaceAll('_', '-').toLowerCase();
  bundles.set(tag, new Map([...(bundles.get(tag) ?? []), ...Object.entries(texts)]));
  keyTranslator.value ??= translateKey;
  revision.bump();
}

/** The text for a key, by default in the page's language: from region to language to English, or else the key. Observable. */
export function localize(key: string, params?: MessageParams, locale?: string): string {
  return translate({ key, params }, locale ? resolveLocale(locale) : pageLocale());
}
