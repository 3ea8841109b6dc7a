import { describe, it } from 'node:test';
import { expect } from 'chai';
import { surveyOf } from '../survey/survey.js';
import { filesOf } from './application.js';

const [TEXT, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const objectOf = (properties, more = {}) => ({ type: 'object', properties, ...more });
const listOf = (items) => ({ type: 'array', items });
const json = (schema) => ({ content: { 'application/json': { schema } } });
const query = (name, schema = INTEGER, more = {}) => ({ name, in: 'query', schema, ...more });
const get = (schema, ...parameters) => ({ get: { parameters, responses: { 200: json(schema) } } });
const write = (schema, answer = {}) => ({ requestBody: json(schema), responses: { 200: json(answer) } });

const NOTE = objectOf({ id: INTEGER, title: TEXT });
const NOTES = listOf(NOTE);

function scaffolded(paths, more = {}, api = undefined) {
  const survey = surveyOf({ openapi: '3.0.3', paths, ...more }, api);
  const files = filesOf(survey);
  const reasons = survey.leftOut.map(({ operation, reason }) => `${operation.method} ${operation.path}: ${reason}`);
  return { html: files.get('index.html').replace(/\s+/g, ' '), files, reasons, doubts: survey.doubts };
}

describe('a scaffolded list', () => {
  const order = query('sortOrder', { enum: ['ASC', 'DESC'] });
  for (const [name, parameters, expected] of [
    ['skip and limit', [query('skip'), query('limit')], 'list-params="skip={offset}&limit={limit}"'],
    ['pages from 0', [query('page', { default: 0 }), query('per_page')], '"page={page - 1}&per_page={limit}"'],
    ['Spring', [query('page', { default: 0 }), query('size'), query('sort', listOf(TEXT))], 'dialect="spring"'],
    ['OData', [query('$skip'), query('$top')], 'dialect="odata"'],
    ['a direction in capitals', [query('page'), query('sortBy', TEXT), order], 'sortOrder={direction && (direction =='],
  ]) {
    it(`is paged by ${name}`, () => {
      const { html } = scaffolded({ '/notes': get(NOTES, ...parameters) });
      expect(html).to.include(expected).and.to.include('paging="server"');
    });
  }

  it('sorts and searches only where the server can', () => {
    const { html, doubts } = scaffolded({
      '/notes': get(NOTES, query('page'), query('sort', { enum: ['id', 'title', '-title'] })),
    });
    expect(html.match(/field="\w+"[^>]*sortable/g)).to.deep.equal(['field="title" sortable']);
    expect(html).not.to.include('type="search"');
    expect(doubts).to.deep.equal([]);
  });

  it('names its rows where the answer has several lists, and is no record with a list in it', () => {
    const { html, reasons } = scaffolded({
      '/notes': get(objectOf({ facets: listOf({ type: 'object' }), data: NOTES })),
      '/me': get(objectOf({ id: INTEGER, notes: NOTES })),
    });
    expect(html).to.include('rows-key="data"');
    expect(reasons).to.deep.equal(['GET /me: It answers with no list of records.']);
  });

  it('finds the key that a record’s path takes', () => {
    const { html, reasons } = scaffolded({
      '/notes': get(listOf(objectOf({ id: INTEGER, 'url-slug': TEXT }))),
      '/notes/{url_slug}': { delete: {} },
      '/files': get(NOTES),
      '/files/{checksum}': { delete: {} },
    });
    expect(html).to.include(`request="DELETE /notes/{item['url-slug']}"`);
    expect(reasons).to.deep.equal(['DELETE /files/{checksum}: The rows of the list have no property for {checksum}.']);
  });

  it('says why an operation is left out, and keeps the rest', () => {
    const { html, reasons } = scaffolded({
      '/notes': { ...get(NOTES), post: write({ $ref: 'other.json#/Note' }) },
      '/found': get(NOTES, query('near', TEXT, { required: true })),
      '//elsewhere.invalid/notes': get(NOTES),
    });
    expect(html).to.include('src="/notes"').and.not.to.include('elsewhere');
    expect(reasons).to.deep.equal([
      'POST /notes: "other.json#/Note" is in another document, and is not fetched.',
      'GET /found: It needs the query parameter "near".',
      'GET //elsewhere.invalid/notes: Its path is not a plain one.',
    ]);
  });

  it('starts at the document’s server, or at the one that is given', () => {
    const servers = [{ url: 'https://{host}/v1/', variables: { host: { default: 'api.invalid' } } }];
    const paths = { '/notes': get(NOTES) };
    expect(scaffolded(paths, { servers }).html).to.include('<g-api base="https://api.invalid/v1/">');
    expect(scaffolded(paths, { servers }, '/proxy').html).to.include('src="/proxy/notes"');
    expect(() => scaffolded(paths, { servers: [{ url: 'javascript:x' }] })).to.throw('--api');
  });

  it('shows references before other columns, and a name in place of a UUID', () => {
    const many = Object.fromEntries([...'abcdefg'].map((key) => [key, TEXT]));
    const row = objectOf({ id: { ...TEXT, format: 'uuid' }, name: TEXT, ...many, note: INTEGER });
    const { html } = scaffolded({ '/notes': get(NOTES), '/pins': get(listOf(row)) });
    const hidden = [...html.matchAll(/field="(\w+)"[^>]* hidden/g)].map(([, field]) => field);
    expect(hidden).to.deep.equal(['id', 'g']);
  });

  it('labels the values of a choice that may be blank', () => {
    const status = { oneOf: [{ enum: ['d', 'on_hold'], description: '* `d` - Draft' }, { enum: [''] }] };
    const { html } = scaffolded({ '/notes': get(listOf(objectOf({ id: INTEGER, status }))) });
    expect(html).to.include('<g-option value="d">Draft</g-option> <g-option value="on_hold">On hold</g-option>');
  });

  it('keeps lists of one name apart', () => {
    const { html } = scaffolded({ '/v1/notes': get(NOTES), '/v2/notes': get(NOTES) });
    expect(html).to.include('id="notesTable"').and.to.include('id="notes2Table" label="Notes (/v2/notes)"');
  });
});

describe('a scaffolded form', () => {
  const fields = { authorId: INTEGER, category_ids: listOf(INTEGER), parent: INTEGER, category: TEXT, count: INTEGER };
  const { html, files } = scaffolded({
    '/notes': { ...get(NOTES), post: write(objectOf(fields)) },
    '/authors': get(listOf(objectOf({ id: INTEGER, name: TEXT }))),
    '/categories': get(NOTES),
  });

  it('has a combo box for each reference, and for nothing else', () => {
    const boxes = [...html.matchAll(/<g-combo-box name="(\w+)"( label="\w+")( multiple)?.*?src="(.*?)"/g)];
    expect(boxes.map(([, ...parts]) => parts.join(''))).to.deep.equal([
      'authorId label="Author"/authors',
      'category_ids label="Categories" multiple/categories',
      'parent label="Parent"/notes',
    ]);
  });

  const DJANGO_PAGE = objectOf({ next: TEXT, previous: TEXT, results: NOTES });
  const formFor = (answer, properties) =>
    scaffolded({ '/notes': { ...get(answer), post: write(objectOf(properties)) } });

  it('has a text area for what may have several lines', () => {
    const texts = { title: { ...TEXT, maxLength: 80 }, plot: TEXT, shortDescription: TEXT, context: TEXT };
    const areasFor = (answer) => formFor(answer, texts).html.match(/(?<=<g-text-area name=")\w+/g);
    expect(areasFor(NOTES)).to.deep.equal(['shortDescription']);
    expect(areasFor(DJANGO_PAGE)).to.deep.equal(['plot', 'shortDescription', 'context']);
  });

  it('names the boxes with no default, and the addresses that may be files', () => {
    const [box, address] = [{ type: 'boolean' }, { ...TEXT, format: 'uri' }];
    const properties = {
      open: box,
      done: { ...box, default: false },
      photo: address,
      site: { ...address, maxLength: 200 },
    };
    const places = formFor(DJANGO_PAGE, properties).doubts.map((doubt) => doubt.split(': ').at(-1));
    expect(places).to.deep.equal(['open of Notes.', 'photo of Notes.']);
  });

  it('points at a schema that is written out under its path', () => {
    expect(html).to.include('src="schemas.json#/paths/~1notes/post/requestBody/content/application~1json/schema"');
    expect(JSON.parse(files.get('schemas.json')).paths).to.have.property('/notes');
  });
});

describe('a scaffolded sign-in', () => {
  const secured = (scheme, paths = {}) =>
    scaffolded(
      { '/notes': get(NOTES), ...paths },
      { security: [{ main: [] }], components: { securitySchemes: { main: scheme } } },
    );
  const login = { '/auth/': { post: write(objectOf({ email: TEXT, password: TEXT }), objectOf({ token: TEXT })) } };

  it('asks the address that gives a token, and knows its prefix', () => {
    const description = 'Token-based authentication with required prefix "Token"';
    const { html, reasons } = secured({ type: 'apiKey', in: 'header', name: 'Authorization', description }, login);
    expect(html).to.include('authorization="Token {login.result.token}"').and.to.include('request="POST /auth/"');
    expect(reasons).to.deep.equal([]);
  });

  it('asks for the token itself if no address gives one', () => {
    expect(secured({ type: 'http', scheme: 'bearer' }).html).to.include('authorization="Bearer {token.value}"');
  });

  it('says so where it knows no way', () => {
    expect(secured({ type: 'apiKey', in: 'header', name: 'X-Key' }).doubts.join()).to.include('No way of signing in');
  });
});

it('a document’s texts stay text in the page', () => {
  const markup = '"><script>&lt;{a}</title>';
  const row = objectOf({ id: INTEGER, [markup]: { title: markup, description: markup, enum: [markup, 'b'] } });
  const path = '/a"><script>';
  const paths = { [path]: { ...get(listOf(row)), post: write(row) }, [`${path}/{id}`]: { delete: {} } };
  const { html } = scaffolded(paths, { info: { title: markup } });
  const tags = html.replace(/="[^"]*"/g, '').match(/<\/?(script|title)/g);
  expect(tags).to.deep.equal(['<title', '</title', '<script', '</script']);
  expect(html)
    .to.include('&amp;lt;')
    .and.not.to.match(/[^;]&lt;\{/);
});
