/** The application's files. */
import type { Markup } from '../../../forms/schema/markup.js';
import { LIBRARY, type Files } from '../folder.js';
import type { Collection } from '../survey/collection.js';
import { UniqueNames } from '../survey/names.js';
import type { Survey } from '../survey/survey.js';
import { SCHEMAS } from './fields.js';
import { element, GAP, printPage } from './html.js';
import { pageOf, type Place } from './page.js';
import { signInPartsOf } from './sign-in.js';
import { asAddress, identifier } from './spelling.js';

/** The folder that all the lists lie in. */
function commonFolder(collections: readonly Collection[]): string {
  const [first = [], ...others] = collections.map(({ list }) => list.path.replace(/\/$/, '').split('/').slice(1, -1));
  const differs = first.findIndex((step, index) => others.some((steps) => steps[index] !== step));
  return ['', ...(differs < 0 ? first : first.slice(0, differs)), ''].join('/');
}

/** One for the whole server, and one more for each list that is asked in another way. */
function apisOf({ collections, server }: Survey, signIn: object = {}): Markup[] {
  const wayOf = ({ listing }: Collection) => JSON.stringify(listing.api);
  const paged = collections.filter(({ listing }) => listing.isPaged);
  const usual = paged[0] ?? collections[0]!;
  const api = (base: string, { listing }: Collection) =>
    element('g-api', { base: asAddress(server + base), ...listing.api, ...signIn });
  const unusual = paged.filter((collection) => wayOf(collection) !== wayOf(usual));
  return [api(commonFolder(collections), usual), ...unusual.map((collection) => api(collection.list.path, collection))];
}

/** The first collection is the start page. Those of one name are told apart by their paths. */
function placesOf(collections: readonly Collection[], visibleWhen: string | undefined): Place[] {
  const ids = new UniqueNames();
  return collections.map(({ name, label, list }, index) => {
    const id = ids.take(identifier(name));
    const hasTwin = collections.some((other) => other.label === label && other.list !== list);
    const path = index ? `/${id.replace(/[A-Z]/g, '-$&').toLowerCase()}` : '/';
    return { id, path, label: hasTwin ? `${label} (${list.path})` : label, visibleWhen };
  });
}

function htmlOf(survey: Survey): Markup {
  const { title, collections } = survey;
  const { api, actions, dialog, navigation, gate } = signInPartsOf(survey);
  const places = placesOf(collections, gate?.isSignedIn);
  const links = places.map(({ path, label }) => element('g-nav-item', { href: `#${path}` }, label));
  const pages = [...collections.map((collection, index) => pageOf(collection, places[index]!, survey)), gate?.page];
  const head = element(
    'head',
    {},
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, title),
    element('link', { rel: 'stylesheet', href: `${LIBRARY}/theme.css` }),
    element('script', { type: 'module', src: `${LIBRARY}/auto.js` }),
  );
  const app = element(
    'g-app',
    { label: title },
    element('g-nav', { slot: 'nav', label: 'Main' }, ...links),
    navigation,
    GAP,
    element('g-router', {}, ...pages.flatMap((page) => [page, GAP])),
  );
  const body = element('body', {}, ...apisOf(survey, api), ...actions, GAP, app, GAP, dialog);
  return element('html', { lang: 'en' }, head, body);
}

/** The document without its paths, unless a schema is written out there. */
function schemasOf({ document, collections }: Survey): object {
  const { openapi, components, paths } = document;
  const pointers = collections.flatMap(({ create, update }) => [create?.pointer, update?.pointer]);
  const needsPaths = JSON.stringify([pointers, components]).includes('"#/paths/');
  return { openapi, components, ...(needsPaths && { paths }) };
}

export function filesOf(survey: Survey): Files {
  const files: Files = new Map([['index.html', printPage(htmlOf(survey))]]);
  const hasForms = survey.collections.some(({ create, update }) => create ?? update);
  return hasForms ? files.set(SCHEMAS, `${JSON.stringify(schemasOf(survey), null, 2)}\n`) : files;
}
