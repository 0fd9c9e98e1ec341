import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { createServer } from 'node:tls';
import type { Certificate } from './certificate';

const TLS_HANDSHAKE = 0x16;
const FIRST_BYTE_MS = 20_000;

/**
 * Lets one port take both HTTPS and HTTP, told apart by the first byte. An address typed without
 * "https://" can then be redirected, and this computer keeps using `http://localhost` with no warning.
 */
export function alsoSpeakTls(server: Server, { key, cert }: Certificate): void {
  const [speakHttp] = server.listeners('connection') as ((socket: Socket) => void)[];
  const serve = (socket: Socket): void => speakHttp.call(server, socket);
  const tls = createServer({ key, cert, ALPNProtocols: ['http/1.1'] }, serve);
  server.off('connection', speakHttp).on('connection', (socket: Socket) => {
    const timer = setTimeout(() => socket.destroy(), FIRST_BYTE_MS);
    socket.on('error', () => socket.destroy()).once('close', () => clearTimeout(timer));
    socket.once('data', (first: Buffer) => {
      clearTimeout(timer);
      socket.pause().unshift(first);
      if (first[0] === TLS_HANDSHAKE) return void tls.emit('connection', socket);
      serve(socket);
      socket.resume();
    });
  });
}
