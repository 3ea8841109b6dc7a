import type { Dialect } from '../dialect.js';
import { choicesOf, conditionsOf, narrow, pathOf, type Choice } from './conditions.js';
import { refusal } from './refusals.js';

const LOOKUPS = { contains: '__icontains', is: '', min: '__gte', max: '__lte' };

/** With session sign-in, only these words tell a user who is signed out from one who lacks a permission. */
const NOT_SIGNED_IN: readonly unknown[] = [
  'Authentication credentials were not provided.',
  'لم يتم تزويد بيانات الدخول.',
  'Anmeldedaten fehlen.',
  'Las credenciales de autenticación no se proveyeron.',
  "Informations d'authentification non fournies.",
  'Non sono state immesse le credenziali di autenticazione.',
  '認証情報が含まれていません。',
  '자격 인증데이터(authentication credentials)가 제공되지 않았습니다.',
  'Authenticatiegegevens zijn niet opgegeven.',
  'Nie podano danych uwierzytelniających.',
  'As credenciais de autenticação não foram fornecidas.',
  'Учетные данные не были предоставлены.',
  'Giriş bilgileri verilmedi.',
  '身份认证信息未提供。',
];

/** The server splits the list at commas and trims each value, and has no way to quote one. */
function addChoice(parameters: URLSearchParams, { field, values, orEmpty }: Choice): void {
  const unfit = values.map(String).find((value) => /,|^\s|\s$/.test(value));
  if (unfit) throw refusal('value', field, unfit);
  if (orEmpty || values.includes('')) throw refusal('empty', field);
  narrow(parameters, `${pathOf(field, '__', 'filter')}__in`, { field, test: 'is', value: values.join(',') });
}

/** Django REST Framework, with its `OrderingFilter` and `SearchFilter`, and the lookups of django-filter. */
export const django: Dialect = {
  ignoresSearchFields: true,
  list({ offset, limit, page, sort, filters, query }, parameters) {
    // Each pager ignores the parameters of the others.
    parameters.set('page', `${page}`);
    parameters.set('page_size', `${limit}`);
    parameters.set('limit', `${limit}`);
    parameters.set('offset', `${offset}`);

    const keys = sort.map(({ field, direction }) => (direction === 'desc' ? '-' : '') + pathOf(field, '__', 'sort'));
    if (keys.length) parameters.set('ordering', keys.join(','));

    for (const condition of conditionsOf(filters)) {
      narrow(parameters, pathOf(condition.field, '__', 'filter') + LOOKUPS[condition.test], condition);
    }
    for (const choice of choicesOf(filters)) addChoice(parameters, choice);

    // A row has to match every word, so the words of the `src` still hold.
    if (query) parameters.set('search', `${parameters.get('search') ?? ''} ${query}`.trim());
  },

  multipart(entries, method) {
    const seen = new Set<string>();
    for (const [name, value] of entries) {
      // The server takes a missing list for an empty one, except in a PATCH. Of a list in a row it keeps only the last item.
      const isMisread = value === undefined ? method === 'PATCH' : name.includes('[') && seen.has(name);
      if (isMisread) throw refusal('withFile', name);
      seen.add(name);
    }
    return entries
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name.replaceAll('].', ']'), value]);
  },

  csrf: { header: 'X-CSRFToken', cookie: 'csrftoken', input: 'csrfmiddlewaretoken' },

  isSignedOut({ status, body }) {
    const { detail } = Object(body) as { detail?: unknown };
    return status === 403 && NOT_SIGNED_IN.includes(detail);
  },
};
