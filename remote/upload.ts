/** Sends files through `XMLHttpRequest`, because `fetch` cannot tell how far an upload is. */
import { explainNetworkError } from './redirects.js';

/** The statuses for which a `Response` refuses a body. */
const WITHOUT_BODY = [204, 205, 304];

function responseOf(request: XMLHttpRequest, asked: URL): Response {
  const { status, statusText, responseURL } = request;
  const lines = request.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm);
  const headers = Array.from(lines, ([, name, value]): [string, string] => [name!, value!]);
  const body = WITHOUT_BODY.includes(status) ? null : (request.response as Blob);
  return Object.defineProperties(new Response(body, { status, statusText, headers }), {
    url: { value: responseURL },
    redirected: { value: responseURL !== asked.href.split('#')[0] },
  });
}

/**
 * As `fetch`, for a body of `FormData`. It follows every redirect, so it must carry no secret. `onActivity` is called
 * whenever bytes travel, with the share of the body that has been sent.
 */
export async function upload(url: URL, init: RequestInit, onActivity: (sent: number) => void): Promise<Response> {
  const request = new XMLHttpRequest();
  request.open(init.method!, url);
  request.responseType = 'blob';
  for (const [name, value] of new Headers(init.headers)) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded, total }) => onActivity(loaded / total);
  request.onprogress = () => onActivity(1);
  init.signal?.throwIfAborted();
  init.signal?.addEventListener('abort', () => request.abort());
  const end = await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(init.body as FormData);
  });
  if (!request.status) throw await explainNetworkError(url, init, end);
  return responseOf(request, url);
}
