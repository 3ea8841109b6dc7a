import assert from 'node:assert/strict';
import { test } from 'node:test';
import { initialsOf } from './initials.js';

for (const [name, initials, locale = 'en'] of [
  ['Alderbrook Coffee House', 'AH'],
  ['  nordlys ', 'N'],
  ['Harbour & Pine', 'HP'],
  ['“Kestrel” Point (closed)', 'KP'],
  ['sales@example.org', 'S'],
  ['e\u0301cole verte', 'E\u0301V'],
  ['ince işler', 'İİ', 'tr'],
  ['𐐨 𐐩', '𐐀𐐁'],
  ['東京 商店', '東', 'ja'],
  ['مقهى الميناء', 'م', 'ar'],
  ['— ?', ''],
  ['', ''],
]) {
  test(`the initials of "${name}" are "${initials}"`, () => assert.equal(initialsOf(name, locale), initials));
}
