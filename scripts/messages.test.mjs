import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import 'tsx';
import { collectMessages } from './messages.mjs';

const { BUNDLES } = await import('../core/i18n/locales/index.ts');
const english = collectMessages();
const WHOLE_NUMBERS = [...Array(200).keys(), 1_000_000, 2_000_000];

/** Messages with a `{count}` and no plural forms, because no noun goes with it, or because it is never 1. */
const WITHOUT_PLURAL = [
  'pagedSelection.tooMany',
  'pages.tooMany',
  'reading.tooManyCells',
  'rows.moved',
  'table.columnMoved',
  'table.tooManyToExport',
];

/** `{label}` can stand in for `{lowerLabel}`. */
const placeholdersOf = (text) => new Set(text.replace('{lowerLabel}', '{label}').match(/\{[^}]*\}/g));

describe('collectMessages', () => {
  const collect = (...texts) => collectMessages(texts.map((text, index) => [`${index}.ts`, text]));

  it('joins the calls of several files, and accepts a key twice with the same text', () => {
    const found = collect(
      `defineMessages('a', { x: 'X' })`,
      `defineMessages('a', { x: 'X', y: { one: 'Y', other: 'Ys' } })`,
    );
    assert.deepEqual(found, { 'a.x': 'X', 'a.y': { one: 'Y', other: 'Ys' } });
  });

  it('refuses a key with two texts, and a text that is computed', () => {
    const [first, second] = [`defineMessages('a', { x: 'X' })`, `defineMessages('a', { x: 'Z' })`];
    assert.throws(() => collect(first, second), /1\.ts:1: "a\.x" is defined elsewhere/);
    assert.throws(() => collect(`defineMessages('a', { x: text })`), /0\.ts:1: .* literals/);
  });
});

describe('the built-in texts', () => {
  it('have plural forms where they count something', () => {
    const bare = Object.keys(english).filter((key) => !english[key].other && english[key].includes('{count}'));
    assert.deepEqual(bare, WITHOUT_PLURAL);
  });

  it('have a loader for each file of translations', () => {
    const files = readdirSync(new URL('../core/i18n/locales', import.meta.url)).filter((file) => file !== 'index.ts');
    assert.deepEqual(Object.keys(BUNDLES).sort(), files.map((file) => file.replace('.ts', '')).sort());
  });
});

for (const [language, load] of Object.entries(BUNDLES)) {
  const { default: bundle } = await load();
  const rules = new Intl.PluralRules(language);
  const numbersOf = (category) => WHOLE_NUMBERS.filter((number) => rules.select(number) === category);
  const keys = Object.keys(english).filter((key) => key in bundle);

  describe(`the bundle "${language}"`, () => {
    it('has exactly the English keys', () => {
      assert.deepEqual(Object.keys(bundle).sort(), Object.keys(english).sort());
    });

    it('has the plural categories of its language', () => {
      const categories = new Set([...WHOLE_NUMBERS.map((number) => rules.select(number)), 'other']);
      for (const key of keys.filter((key) => english[key].other || bundle[key].other))
        assert.deepEqual(new Set(Object.keys(bundle[key])), categories, key);
    });

    it('has the English placeholders', () => {
      for (const key of keys) {
        const expected = placeholdersOf(english[key].other ?? english[key]);
        const forms = bundle[key].other ? bundle[key] : { other: bundle[key] };
        for (const [category, text] of Object.entries(forms)) {
          const found = placeholdersOf(text);
          // A form that serves a single number may spell it out.
          if (numbersOf(category).length === 1) found.add('{count}');
          assert.ok(text.trim(), `${key} is empty`);
          assert.deepEqual(found, expected, `${key}: ${text}`);
        }
      }
    });
  });
}
