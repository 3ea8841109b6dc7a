/** What the tests do to the shop's Django project. */
import { execFileSync } from 'node:child_process';
import { findPython } from '../../examples/server/python.mjs';

/** Fills in the stock sign-in form, which has to be on its way. */
export async function submitSignIn(page) {
  await page.getByLabel('Username').fill('shop');
  await page.getByLabel('Password').fill('shop');
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.waitForURL(({ pathname }) => !pathname.startsWith('/api-auth/'));
}

/** Gives the page's context a session, with no page to load. */
export async function signIn(page) {
  await page.request.get('/api-auth/login/');
  const { value } = (await page.context().cookies()).find(({ name }) => name === 'csrftoken');
  const form = { username: 'shop', password: 'shop', csrfmiddlewaretoken: value };
  await page.request.post('/api-auth/login/', { form, maxRedirects: 0 });
}

/** Moves the end of every session into the past. The browser keeps its cookie. */
export function expireSessions({ databaseFile }) {
  const script = `import sqlite3, sys
with sqlite3.connect(sys.argv[1]) as database:
    database.execute("UPDATE django_session SET expire_date = '2000-01-01 00:00:00'")`;
  execFileSync(findPython(['sqlite3']), ['-c', script, databaseFile]);
}

/** How the installed framework tells a user who is signed out, in those of the languages that it has. */
export function signedOutTexts(languages) {
  const script = `import gettext, json, sys, rest_framework
folder = rest_framework.__path__[0] + "/locale"
catalogs = (gettext.translation("django", folder, [language], fallback=True) for language in sys.argv[1:])
print(json.dumps([catalog.gettext("Authentication credentials were not provided.") for catalog in catalogs]))`;
  return JSON.parse(execFileSync(findPython(['rest_framework']), ['-c', script, ...languages]));
}
