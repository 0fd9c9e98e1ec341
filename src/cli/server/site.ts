import { readFile } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import path from 'node:path';
import sirv from 'sirv';
import { hasForeignOrigin, hasOwnHost, isPrivate, SAFETY_HEADERS } from './guards';
import type { LevelFolder } from './level-folder';

const PAGE = /^\/(?:(index|phone)(?:\.html)?)?(?:\?|$)/;

function say(response: ServerResponse, status: number, text: string, headers = {}): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', ...headers }).end(`${text}\n`);
}

/** Gives whether it has turned the request away. */
function turnAway(request: IncomingMessage, response: ServerResponse, isLan: boolean): boolean {
  const { method, url = '', headers } = request;
  if (!hasOwnHost(request, isLan)) say(response, 403, 'Roomhop answers only at the address that it printed.');
  else if (hasForeignOrigin(request)) say(response, 403, 'Roomhop answers only its own pages.');
  else if (method !== 'GET' && method !== 'HEAD')
    say(response, 405, 'Only GET is allowed.', { Allow: 'GET, HEAD' });
  else if (!url.startsWith('/')) say(response, 400, 'The path must start with a slash.');
  else if (!isPrivate(request))
    say(response, 307, 'Use HTTPS.', { Location: `https://${headers.host}${url}` });
  return response.headersSent;
}

/** The page is marked with what this server offers, so that it never asks a static host for those things. */
async function sendPage(file: string, offers: string, response: ServerResponse): Promise<void> {
  const html = await readFile(file, 'utf8').catch(() => null);
  if (html === null) return say(response, 503, 'The game is being built. Try again in a moment.');
  response
    .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' })
    .end(html.replace('<title>', `<meta name="roomhop-server" content="${offers}"><title>`));
}

/** Answers all requests but the link's. */
export function siteListener(folder: string, levels: LevelFolder | null, isLan: boolean): RequestListener {
  const files = sirv(folder, { dev: true, etag: true, gzip: true });
  return (request, response) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value);
    if (turnAway(request, response, isLan) || levels?.answer(request, response)) return;
    const page = PAGE.exec(request.url!);
    if (page)
      return void sendPage(
        path.join(folder, `${page[1] ?? 'index'}.html`),
        levels ? 'link levels' : 'link',
        response,
      );
    // Nothing here is streamed, and sirv throws on a backward range.
    delete request.headers.range;
    files(request, response, () => say(response, 404, 'There is no such file.'));
  };
}
