import type { IncomingMessage } from 'node:http';
import pagePolicy from '../../app/page-policy.json' with { type: 'json' };
import { lanNames, LOOPBACK_NAMES } from './addresses';

/** The build repeats the policy in each page, for static hosts. Only a header can forbid framing. */
export const SAFETY_HEADERS = {
  'Content-Security-Policy': [...pagePolicy, "frame-ancestors 'none'"].join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

const isEncrypted = ({ socket }: IncomingMessage): boolean => 'encrypted' in socket;

/** The port is not checked, as a forwarded one may differ from ours. */
const hostName = ({ headers }: IncomingMessage): string =>
  /^([\w.-]+|\[::1\])(:\d+)?$/.exec(headers.host ?? '')?.[1].toLowerCase() ?? '';

const hasLoopbackHost = (request: IncomingMessage): boolean =>
  [...LOOPBACK_NAMES, '[::1]'].includes(hostName(request));

const ownOrigin = (request: IncomingMessage): string =>
  `${isEncrypted(request) ? 'https' : 'http'}://${request.headers.host}`.toLowerCase();

/** Another site can point its own name at this computer, and would then count as our origin. */
export const hasOwnHost = (request: IncomingMessage, isLan: boolean): boolean =>
  hasLoopbackHost(request) || (isLan && lanNames().includes(hostName(request)));

export const hasForeignOrigin = (request: IncomingMessage): boolean =>
  request.headers.origin !== undefined && request.headers.origin !== ownOrigin(request);

/** A page's own GET carries no Origin, so there the Referer has to show it. */
export function comesFromOwnPage(request: IncomingMessage): boolean {
  const { origin, referer } = request.headers;
  return origin === undefined ? !!referer?.startsWith(`${ownOrigin(request)}/`) : !hasForeignOrigin(request);
}

/** Plain HTTP is only for this computer itself. */
export const isPrivate = (request: IncomingMessage): boolean =>
  isEncrypted(request) || (hasLoopbackHost(request) && !!request.socket.remoteAddress?.startsWith('127.'));
