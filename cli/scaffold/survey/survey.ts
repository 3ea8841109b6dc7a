/** What an OpenAPI document offers to an application, and what it does not. */
import { UsageError } from '../../../core/diagnostics.js';
import { Refusal } from '../../refusal.js';
import type { OpenApi } from '../document.js';
import { collectionAt, operationsIn, type Attempt, type Collection } from './collection.js';
import { doubtsAbout } from './doubts.js';
import { operationsOf, Part, type Operation } from './operations.js';
import { isDjangoSession, signInOf, type SignIn } from './sign-in.js';

export interface Survey {
  readonly document: OpenApi;
  readonly title: string;
  /** What stands before each path: nothing, a path or an absolute address, with no slash at its end. */
  readonly server: string;
  readonly collections: readonly Collection[];
  readonly signIn?: SignIn;
  readonly leftOut: readonly { readonly operation: Operation; readonly reason: string }[];
  /** What had to be guessed, for the user to check. */
  readonly doubts: readonly string[];
}

function serverOf(root: Part, given: string | undefined): string {
  const server = root.at('servers', '0');
  const declared = server
    .at('url')
    .text.replace(/\{([^}]*)\}/g, (_, name) => server.at('variables', name, 'default').text);
  const address = (given ?? declared).replace(/\/+$/, '');
  if (/^https?:\/\//i.test(address) ? URL.canParse(address) : /^(\/[^/\\]|$)/.test(address)) return address;
  throw new Refusal(`"${address}" is neither an http(s) address nor a path from the root. Give one with --api.`);
}

/** A path that could leave the server's address would take the user's token with it. */
const isPlainPath = (path: string) => /^\/(?![/\\])[^?#\\\p{Cc}]*$/u.test(path) && !/\/(\.|%2e){1,2}(\/|$)/i.test(path);

function usualReason({ method, path }: Operation, collections: readonly Collection[]): string {
  if (!isPlainPath(path)) return 'Its path is not a plain one.';
  if (method === 'PUT' && collections.some(({ update }) => update?.operation.path === path))
    return 'PATCH is used instead.';
  if (/\}.*\/[^/]/.test(path)) return 'It lies below a single record.';
  if (path.includes('{')) return 'No list leads to its record.';
  return 'It neither lists records nor adds one to a list.';
}

function survey(document: OpenApi, api: string | undefined): Survey {
  const root = Part.rootOf(document);
  const all = operationsOf(document);
  const usable = all.filter(({ path }) => isPlainPath(path));
  const reasons = new Map<Operation, string>();
  const attempt: Attempt = (operation, use) => {
    try {
      return operation && use(operation);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      reasons.set(operation!, error.message);
      return undefined;
    }
  };

  const schemes = root.at('components', 'securitySchemes');
  const isDjango = schemes.children.some(isDjangoSession);
  const collections = usable
    .filter(({ method, path }) => method === 'GET' && !path.includes('{'))
    .flatMap((list) => attempt(list, () => collectionAt(list, usable, isDjango, attempt)) ?? []);
  const used = new Set(collections.flatMap(operationsIn));
  const accepted = new Set([...used].flatMap(({ security }) => security.schemes));
  const signIn = signInOf(
    [...accepted].map((name) => schemes.at(name)),
    usable.filter((operation) => !used.has(operation)),
    attempt,
  );
  const login = signIn?.kind === 'token' ? signIn.login?.operation : undefined;
  return {
    document,
    title: root.at('info', 'title').text.trim() || 'Admin',
    server: serverOf(root, api),
    collections,
    signIn,
    leftOut: all
      .filter((operation) => !used.has(operation) && operation !== login)
      .map((operation) => ({ operation, reason: reasons.get(operation) ?? usualReason(operation, collections) })),
    doubts: doubtsAbout(collections, signIn),
  };
}

/** `api` takes the place of the document's first server. */
export function surveyOf(document: OpenApi, api?: string): Survey {
  try {
    return survey(document, api);
  } catch (error) {
    // Half of a surrogate pair in a name makes no address.
    const isTheDocuments = error instanceof UsageError || error instanceof URIError;
    throw isTheDocuments ? new Refusal(`The document cannot be used: ${error.message}`) : error;
  }
}
