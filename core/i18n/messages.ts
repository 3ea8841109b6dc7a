import { messageOf, report } from '../diagnostics.js';
import { memoize } from '../memoize.js';
import { shared } from '../shared.js';
import { Revision } from '../signals.js';

/** Text with `{name}` placeholders, or one such text for each plural category of the `count` parameter. */
export type MessageTemplate = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type MessageParams = Readonly<Record<string, unknown>>;

/** Text for the user that is not yet in any language. */
export interface Message {
  readonly key: string;
  readonly params?: MessageParams;
  /** The English text, used where no registered bundle has the key. */
  readonly fallback?: MessageTemplate;
}

type Bundles = Map<string, Map<string, MessageTemplate>>;

/** The application's bundles, which win over the built-in ones, whichever came first. */
export const { bundles, builtIn, revision } = shared('messages', () => ({
  bundles: new Map() as Bundles,
  builtIn: new Map() as Bundles,
  revision: new Revision(),
}));

const loads = new Map<string, Promise<void>>();
const failed = new Set<string>();

/** A language that fails to load is reported once, and asked for again when it is next needed. */
async function loadLanguage(language: string): Promise<void> {
  if (language === 'en') return;
  try {
    const bundle = await (await import('./locales/index.js')).BUNDLES[language]?.();
    builtIn.set(language, new Map(Object.entries(bundle?.default ?? {})));
    revision.bump();
  } catch (error) {
    loads.delete(language);
    if (!failed.has(language)) report(`Could not load the texts for "${language}"`, error);
    failed.add(language);
  }
}

/** Resolves when the built-in texts of a locale are there, or have failed to come. Elements load them by themselves. */
export function loadMessages(locale: string): Promise<void> {
  const language = locale.toLowerCase().split('-')[0]!;
  if (!loads.has(language)) loads.set(language, loadLanguage(language));
  return loads.get(language)!;
}

const pluralRules = memoize((locale) => new Intl.PluralRules(locale));
const numberFormat = memoize((locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }));

/** Declares built-in texts in English, under the keys `prefix.name`, and returns a message factory for each. */
export function defineMessages<Name extends string>(prefix: string, english: Record<Name, MessageTemplate>) {
  const factories = {} as Record<Name, (params?: MessageParams) => Message>;
  for (const name in english) {
    factories[name] = (params) => ({ key: `${prefix}.${name}`, params, fallback: english[name] });
  }
  return factories;
}

/** From region to language to English. Returns the language that had the key too, for its plural rules. */
function lookUp({ key, fallback = key }: Message, locale: string): [MessageTemplate, string] {
  for (let tag = locale.toLowerCase(); tag; tag = tag.replace(/-?[^-]*$/, '')) {
    const template = bundles.get(tag)?.get(key) ?? builtIn.get(tag)?.get(key);
    if (template !== undefined) return [template, locale];
  }
  return [bundles.get('en')?.get(key) ?? fallback, 'en'];
}

/** The text of a message in a locale; a string is already text. Observable. Numbers are formatted for the locale. */
export function translate(message: Message | string, locale: string): string {
  if (typeof message === 'string') return message;
  revision.track();
  void loadMessages(locale);
  const { params = {} } = message;
  const [template, language] = lookUp(message, locale);
  const text =
    typeof template === 'string'
      ? template
      : (template[pluralRules(language).select(Number(params.count))] ?? template.other);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(params, name)) return placeholder;
    const value = params[name] ?? '';
    if (typeof value === 'number' || typeof value === 'bigint') return numberFormat(locale).format(value);
    return isMessage(value) ? translate(value, locale) : String(value);
  });
}

export function isMessage(value: unknown): value is Message {
  return typeof (value as Partial<Message> | null | undefined)?.key === 'string';
}

/** What to tell the user about anything that was thrown: the `reason` of a `Failure`, or else its message. */
export function reasonOf(error: unknown): Message | string {
  const { reason } = Object(error) as { reason?: unknown };
  return isMessage(reason) ? reason : messageOf(error);
}
