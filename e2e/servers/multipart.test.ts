/** What the parser and serializers of Django REST Framework make of a body with files. */
import { execFileSync } from 'node:child_process';
import { findPython } from '../../examples/server/python.mjs';
import { expect, show, test } from '../fixtures.js';

const READER = `import django, json, sys
from django.conf import settings
settings.configure(INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth"])
django.setup()
from rest_framework import parsers, request, serializers as s, test
class Line(s.Serializer):
    name = s.CharField()
    qty = s.IntegerField()
class Loan(s.Serializer):
    scan = s.FileField()
    lines = Line(many=True)
    tags = s.ManyRelatedField(child_relation=s.PrimaryKeyRelatedField(queryset=[]))
raw = test.APIRequestFactory().generic("POST", "/", sys.stdin.buffer.read(), sys.argv[1])
loan = Loan(data=request.Request(raw, parsers=[parsers.MultiPartParser()]).data)
print(json.dumps(loan.validated_data if loan.is_valid() else loan.errors, default=str))`;

/** Runs a request with a file beside the payload. Gives what was sent, and the action's failure. */
async function send(page, method, payload) {
  const sent = [];
  await page.exposeFunction('sent', (...request) => sent.push(request));
  await show(
    page,
    `<g-api base="/api/" dialect="django"></g-api><g-action name="a" request="${method} /api/loans/"></g-action>`,
  );
  const failure = await page.locator('g-action').evaluate(async (action, payload) => {
    window.fetch = async (url, init) => {
      const request = new Request(url, init);
      await window.sent(request.headers.get('Content-Type'), await request.text());
      return Response.json({});
    };
    return (await action.execute({ ...payload, scan: new File(['x'], 'scan.pdf') })).error?.message;
  }, payload);
  return { sent, failure };
}

test('rows and an empty relation arrive beside a file', async ({ page }) => {
  const payload = {
    lines: [
      { name: 'Mic', qty: 5 },
      { name: 'Stand', qty: 1 },
    ],
    tags: [],
  };
  const [[type, input]] = (await send(page, 'POST', payload)).sent;
  const read = execFileSync(findPython(['rest_framework']), ['-c', READER, type], { input });
  expect(JSON.parse(read)).toEqual({ ...payload, scan: 'scan.pdf' });
});

for (const [what, payload] of [
  ['empties a list', { lines: [] }],
  ['has a list in a row', { lines: [{ tags: [1, 2] }] }],
]) {
  test(`a PATCH with a file that ${what} is refused, since the server would misread it`, async ({ page }) => {
    expect(await send(page, 'PATCH', payload)).toEqual({
      sent: [],
      failure: expect.stringContaining('Save the file separately'),
    });
  });
}
