/** What an application needs for signing in. */
import { inWords } from '../../../forms/schema/labels.js';
import type { Markup } from '../../../forms/schema/markup.js';
import { nameOf } from '../../../forms/schema/planner.js';
import type { Login } from '../survey/sign-in.js';
import type { Survey } from '../survey/survey.js';
import { element } from './html.js';
import { asAddress, member } from './spelling.js';

export interface SignInParts {
  /** For each `<g-api>`. */
  readonly api?: Record<string, string>;
  readonly actions: readonly Markup[];
  /** It opens when the server asks for a sign-in. */
  readonly dialog?: Markup;
  readonly navigation?: Markup;
  /** Where nothing can be seen without a token: the page that shows in place of all others, until `isSignedIn` holds. */
  readonly gate?: { readonly page: Markup; readonly isSignedIn: string };
}

const API = { 'sign-in-action': 'sign-in' };
const OPEN = element('g-action', {
  name: 'sign-in',
  label: 'Sign in',
  icon: 'log-in',
  command: 'show-modal',
  commandfor: 'signIn',
});
const CLOSE = element('g-action', { name: 'continue', label: 'Continue', command: 'close', commandfor: 'signIn' });
const NAVIGATION = element('g-nav', { slot: 'nav', label: 'Account' }, element('g-nav-item', { action: 'sign-in' }));

const dialogOf = (action: string, content: Markup) =>
  element(
    'g-dialog',
    { id: 'signIn', label: 'Sign in' },
    content,
    element('g-button', { slot: 'footer', action, variant: 'primary' }),
  );

function withSession({ server, collections }: Survey): SignInParts {
  const isDjango = collections.some(({ listing }) => listing.api.dialect === 'django');
  const origin = URL.canParse(server) ? new URL(server).origin : '';
  const href = origin + (isDjango ? '/api-auth/login/' : '/login');
  const link = element('a', { href, target: '_blank' }, 'Sign in in a new tab, and then continue here.');
  return {
    api: { ...API, ...(origin && { credentials: 'include' }) },
    actions: [OPEN, CLOSE],
    dialog: dialogOf('continue', element('p', {}, link)),
  };
}

function withPastedToken(prefix: string): SignInParts {
  const field = element('g-password-field', { id: 'token', label: 'Token', autocomplete: 'off' });
  return {
    api: { ...API, authorization: `${prefix}{token.value}` },
    actions: [OPEN, CLOSE],
    dialog: dialogOf('continue', field),
    navigation: NAVIGATION,
  };
}

function withLogin(prefix: string, login: Login, { server, collections }: Survey): SignInParts {
  const { address, enctype, userKey, passwordKey, tokenKey, isGrant } = login;
  const isElsewhere = URL.canParse(address);
  const url = asAddress(isElsewhere ? address : server + address);
  const origin = URL.canParse(url) ? new URL(url).origin : undefined;
  const fields = [
    element('g-text-field', {
      name: nameOf(userKey),
      label: inWords(userKey),
      autocomplete: 'username',
      required: true,
    }),
    element('g-password-field', {
      name: nameOf(passwordKey),
      label: 'Password',
      autocomplete: 'current-password',
      required: true,
    }),
    isGrant && element('g-text-field', { name: 'grant_type', value: 'password', 'aria-label': 'Grant', hidden: true }),
  ];
  const form = element(
    'g-form',
    { action: 'login' },
    ...fields,
    element('g-button', { action: 'login', variant: 'primary' }),
  );
  const page = element(
    'g-page',
    { path: '*', label: 'Sign in', 'visible-when': '!login.result' },
    element('g-percent-layout', { columns: '300px' }, form),
  );
  const isClosed = collections.every(({ list }) => !list.security.isOpen);
  return {
    api: { ...API, authorization: `${prefix}{${member('login.result', tokenKey)}}` },
    actions: [
      OPEN,
      element('g-action', {
        id: 'login',
        name: 'login',
        label: 'Sign in',
        request: `POST ${url}`,
        enctype,
        'allow-origin': origin,
      }),
    ],
    dialog: dialogOf('login', element('g-form', { action: 'login' }, ...fields)),
    ...(isClosed ? { gate: { page, isSignedIn: 'login.result' } } : { navigation: NAVIGATION }),
  };
}

export function signInPartsOf(survey: Survey): SignInParts {
  const { signIn } = survey;
  if (!signIn) return { actions: [] };
  if (signIn.kind === 'session') return withSession(survey);
  return signIn.login ? withLogin(signIn.prefix, signIn.login, survey) : withPastedToken(signIn.prefix);
}
