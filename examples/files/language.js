/** The language of the page. The elements follow `<html lang>` by themselves. */
import { actions, effect, localize, registerMessages, signal } from './guiraffe.js';
import de from './messages/de.js';
import en from './messages/en.js';

const STORAGE_KEY = 'files-example:language';

registerMessages('en', en);
registerMessages('de', de);

/** With the user's region where it fits, which decides how dates are written. */
const localeFor = (code) => navigator.languages.find((tag) => tag.split('-')[0] === code) ?? code;
const wanted = localStorage.getItem(STORAGE_KEY) ?? navigator.language;

export const language = signal(localeFor(wanted.startsWith('de') ? 'de' : 'en'));

effect(() => {
  document.documentElement.lang = language.value;
  document.title = localize('app.name', {}, language.value);
});

for (const [code, label] of Object.entries({ en: 'English', de: 'Deutsch' })) {
  actions.add({
    name: `language-${code}`,
    label,
    radioGroup: 'language',
    checked: () => language.value.startsWith(code),
    run() {
      language.value = localeFor(code);
      localStorage.setItem(STORAGE_KEY, code);
    },
  });
}
