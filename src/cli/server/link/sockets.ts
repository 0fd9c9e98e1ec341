import type { IncomingMessage, Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { LINK_LIMITS, LINK_PATH } from '../../../link/limits';
import { requestSchema } from '../../../link/protocol';
import { TokenBucket } from '../../../link/token-bucket';
import type { Client } from './client';
import { Switchboard } from './switchboard';

type Connection = Socket['conn'];

/** A device that walks out of the Wi-Fi says no goodbye. */
const HEARTBEAT = { pingInterval: 5000, pingTimeout: 15_000 };
const HANDSHAKE_MS = 10_000;

interface LinkOptions {
  admits(request: IncomingMessage): boolean;
  originForOthers: () => string | null;
}

/** At once, without waiting to write what it has not read. */
function cutOff(connection: Connection): void {
  connection.close(true);
}

/** Counted as packets arrive, before any is parsed. A page whose connection is cut connects again. */
function limitRate(connection: Connection): void {
  const [messages, bytes] = [new TokenBucket(LINK_LIMITS.messages), new TokenBucket(LINK_LIMITS.bytes)];
  let backlog = 0;
  connection.on('packet', ({ data = '' }: { data?: string | Buffer }) => {
    if (!messages.take() || !bytes.take(Buffer.byteLength(data))) cutOff(connection);
  });
  connection.on('flush', () => (backlog = 0));
  connection.on('packetCreate', () => {
    if (++backlog > LINK_LIMITS.backlog) cutOff(connection);
  });
}

function serveSocket(socket: Socket, switchboard: Switchboard): void {
  const client: Client = { address: socket.conn.remoteAddress, tell: (news) => socket.emit('news', news) };
  socket.onAny((event: unknown, value: unknown) => {
    if (socket.conn.readyState !== 'open') return;
    const request = event === 'request' ? requestSchema.safeParse(value).data : undefined;
    if (request) switchboard.handle(client, request);
    else cutOff(socket.conn);
  });
  socket.on('disconnect', () => switchboard.drop(client));
}

/** Runs the link in a server. Gives the function that ends its connections. */
export function attachLink(server: HttpServer, options: LinkOptions): () => void {
  const switchboard = new Switchboard(options.originForOthers);
  const connections = new Set<Connection>();
  const hasSpaceFor = (address?: string): boolean =>
    connections.size < LINK_LIMITS.connections &&
    [...connections].filter((each) => each.remoteAddress === address).length <
      LINK_LIMITS.connectionsByAddress;
  const io = new Server(server, {
    path: LINK_PATH,
    serveClient: false,
    httpCompression: false,
    maxHttpBufferSize: LINK_LIMITS.messageBytes,
    connectTimeout: HANDSHAKE_MS,
    allowRequest: (request, answer) =>
      answer('Too many connections', hasSpaceFor(request.socket.remoteAddress)),
    ...HEARTBEAT,
  });
  // Unlike `allowRequest`, this sees every poll and upgrade, and not only the first request.
  io.engine.use((request: IncomingMessage, _: unknown, next: (error?: Error) => void) =>
    next(options.admits(request) ? undefined : new Error('Forbidden')),
  );
  io.engine.on('connection', (connection: Connection) => {
    connections.add(connection.once('close', () => connections.delete(connection)));
    limitRate(connection);
  });
  io.on('connection', (socket) => serveSocket(socket, switchboard));
  return () => connections.forEach(cutOff);
}
