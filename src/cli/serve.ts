import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, type Command } from 'commander';
import sirv from 'sirv';
import { InputError } from '../room/input-error';
import { printAnswer } from './output';
import { packagePath } from './package-root';

const DEFAULT_PORT = 8080;
const DEFAULT_PORT_TRIES = 20;

interface ServeOptions {
  port?: number;
  json?: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function tryListen(server: Server, port: number): Promise<NodeJS.ErrnoException | null> {
  return new Promise((resolve) =>
    server.once('error', resolve).listen(port, '127.0.0.1', () => resolve(null)),
  );
}

/** A port that was asked for must be free; with none, the first free one from the default is taken. */
async function listen(server: Server, wanted: number | undefined): Promise<number> {
  const first = wanted ?? DEFAULT_PORT;
  const last = wanted ?? DEFAULT_PORT + DEFAULT_PORT_TRIES;
  for (let port = first; ; port++) {
    const error = await tryListen(server, port);
    if (!error) return (server.address() as AddressInfo).port;
    if (error.code === 'EADDRINUSE' && port < last) continue;
    const cause = error.code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${error.code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  }
}

async function serve(options: ServeOptions): Promise<void> {
  const site = packagePath('dist/site');
  if (!existsSync(packagePath('dist/site/index.html'))) {
    throw new InputError(`The game is not built in ${site}. Run "npm run build" first.`);
  }
  const files = sirv(site, { dev: true, etag: true, gzip: true });
  const server = createServer((request, response) => {
    // Nothing here is streamed, and sirv throws on a backward range.
    delete request.headers.range;
    files(request, response);
  });
  const url = `http://localhost:${await listen(server, options.port)}/`;
  printAnswer(options.json, { url }, () => `Roomhop is ready at ${url}\nPress Ctrl+C to stop.`);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the game and print its address')
    .option('--port <N>', `port to listen on (default: ${DEFAULT_PORT} or the next free one)`, parsePort)
    .option('--json', 'print the address as JSON')
    .action(serve);
}
