/** How a user signs in. */
import { propertiesOf, type Attempt } from './collection.js';
import { keyAmong } from './names.js';
import type { Operation, Part } from './operations.js';

/** An address that gives a token for a name and a password. */
export interface Login {
  /** Missing for an address that the document's paths do not have. */
  readonly operation?: Operation;
  /** A path of the document, or an absolute address. */
  readonly address: string;
  readonly enctype?: string;
  readonly userKey: string;
  readonly passwordKey: string;
  readonly tokenKey: string;
  /** Whether it is OAuth's password flow, which has to be named in the request. */
  readonly isGrant: boolean;
}

export type SignIn =
  /** `prefix` stands before the token in the header. With no `login`, the user pastes a token. */
  { readonly kind: 'token'; readonly prefix: string; readonly login?: Login } | { readonly kind: 'session' };

const TOKEN_KEYS = ['accesstoken', 'access', 'token', 'authtoken', 'jwt', 'key'];
const USER_KEYS = ['username', 'email', 'login', 'user', 'name'];

export const isDjangoSession = (scheme: Part): boolean =>
  scheme.at('in').text === 'cookie' && scheme.at('name').text === 'sessionid';

function prefixOf(scheme: Part): string | undefined {
  const type = scheme.at('type').text;
  if (type === 'oauth2' || type === 'openIdConnect' || /^bearer$/i.test(scheme.at('scheme').text)) return 'Bearer ';
  if (type !== 'apiKey' || !/^authorization$/i.test(scheme.at('name').text)) return undefined;
  const [prefix] = /\b(Token|Bearer|JWT)(?=")|\bBearer\b/.exec(scheme.at('description').text) ?? [];
  return prefix ? `${prefix} ` : '';
}

function loginAt(operation: Operation): Login | undefined {
  const { method, path, body, answer } = operation;
  if (method !== 'POST' || !body || /register|sign.?up|[{]/i.test(path)) return undefined;
  const keys = [...body.schema.outline.properties.keys()];
  const [userKey, passwordKey] = [keyAmong(USER_KEYS, keys), keyAmong(['password'], keys)];
  const tokenKey = answer && keyAmong(TOKEN_KEYS, [...propertiesOf(answer).keys()]);
  if (!userKey || !passwordKey || !tokenKey) return undefined;
  const isGrant = keys.includes('grant_type');
  return { operation, address: path, enctype: body.enctype, userKey, passwordKey, tokenKey, isGrant };
}

function passwordFlowOf(scheme: Part, operations: readonly Operation[]): Login | undefined {
  const tokenUrl = scheme.at('flows', 'password', 'tokenUrl').text;
  if (!tokenUrl) return undefined;
  const address = /^(https?:\/\/|\/[^/\\])/.test(tokenUrl) ? tokenUrl : `/${tokenUrl.replace(/^[./\\]+/, '')}`;
  return {
    operation: operations.find(({ method, path }) => method === 'POST' && path === address),
    address,
    enctype: 'application/x-www-form-urlencoded',
    userKey: 'username',
    passwordKey: 'password',
    tokenKey: 'access_token',
    isGrant: true,
  };
}

/** The best of `schemes`: a token that a password gets, then a session, then a token that the user has. */
export function signInOf(
  schemes: readonly Part[],
  operations: readonly Operation[],
  attempt: Attempt,
): SignIn | undefined {
  const scheme = schemes.find((each) => prefixOf(each) !== undefined);
  const login =
    scheme &&
    (passwordFlowOf(scheme, operations) ?? operations.map((operation) => attempt(operation, loginAt)).find(Boolean));
  if (!login && schemes.some((each) => each.at('in').text === 'cookie')) return { kind: 'session' };
  return scheme && { kind: 'token', prefix: prefixOf(scheme)!, login };
}
