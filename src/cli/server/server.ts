import { createServer, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { InputError } from '../../room/input-error';
import { lanAddresses } from './addresses';
import type { Certificate } from './certificate';
import { comesFromOwnPage, hasOwnHost, isPrivate } from './guards';
import { LevelFolder } from './level-folder';
import { attachLink } from './link/sockets';
import { siteListener } from './site';
import { alsoSpeakTls } from './tls';

export interface ServerOptions {
  /** The folder of the built game. */
  site: string;
  /** The first free one of these is taken. */
  ports: number[];
  /** With a certificate, the local network is served too. */
  lan?: Certificate;
  levels?: string;
}

export interface RunningServer {
  address: AddressInfo;
  close(): Promise<void>;
}

async function listen(server: Server, host: string, ports: number[]): Promise<void> {
  for (const port of ports) {
    const error = await new Promise<NodeJS.ErrnoException | null>((resolve) => {
      server.removeAllListeners('error').once('error', resolve);
      server.listen(port, host, () => resolve(null));
    });
    if (!error) return;
    if (error.code === 'EADDRINUSE' && port !== ports.at(-1)) continue;
    const cause = error.code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${error.code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  }
}

export async function startServer({ site, ports, lan, levels }: ServerOptions): Promise<RunningServer> {
  const server = createServer(
    siteListener(site, levels === undefined ? null : new LevelFolder(levels), !!lan),
  );
  server.setMaxListeners(ports.length + server.getMaxListeners());
  if (lan) alsoSpeakTls(server, lan);
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );
  const endLink = attachLink(server, {
    admits: (request) => hasOwnHost(request, !!lan) && isPrivate(request) && comesFromOwnPage(request),
    originForOthers: () => {
      const host = lan && lanAddresses().at(0);
      return host ? `https://${host}:${address.port}` : null;
    },
  });
  await listen(server, lan ? '0.0.0.0' : '127.0.0.1', ports);
  const address = server.address() as AddressInfo;
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      endLink();
      for (const socket of sockets) socket.destroy();
    });
  return { address, close };
}
