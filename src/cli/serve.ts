import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../room/input-error';
import { packagePath } from './package-root';
import { lanAddresses, lanNames, LOOPBACK_NAMES } from './server/addresses';
import { keptCertificate, usualCertificateFolder } from './server/certificate';
import { describeWelcome, welcomeOf } from './server/welcome';

const DEFAULT_PORT = 8080;
const DEFAULT_PORTS = Array.from({ length: 20 }, (_, at) => DEFAULT_PORT + at);

interface ServeOptions {
  port?: number;
  lan?: boolean;
  certDir?: string;
  levels?: string;
  json?: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

async function serve({ port, lan: isLan, certDir, levels, json }: ServeOptions): Promise<void> {
  const site = packagePath('dist/site');
  if (!existsSync(packagePath('dist/site/index.html'))) {
    throw new InputError(`The game is not built in ${site}. Run "npm run build" first.`);
  }
  if (certDir !== undefined && !isLan) throw new InputError('--cert-dir is only used with --lan. Add --lan.');
  const lan = isLan
    ? await keptCertificate(certDir ?? usualCertificateFolder(), [...LOOPBACK_NAMES, ...lanNames()])
    : undefined;
  // Socket.IO is slow to load, and no other command needs it.
  const { startServer } = await import('./server/server');
  const { address } = await startServer({
    site,
    lan,
    levels,
    ports: port === undefined ? DEFAULT_PORTS : [port],
  });
  const welcome = welcomeOf(address.port, lan ? lanAddresses() : [], lan);
  const hasColors = process.stdout.isTTY && process.stdout.hasColors();
  console.log(json ? JSON.stringify(welcome) : describeWelcome(welcome, hasColors));
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('Serve the game and print its address.')
    .option('--port <n>', `port to listen on (default: ${DEFAULT_PORT} or the next free one)`, parsePort)
    .option('--lan', 'also serve the local network, over HTTPS, for a headset or a phone')
    .option('--cert-dir <dir>', "where --lan keeps its certificate (default: the user's config folder)")
    .option('--levels <dir>', 'offer the levels in this folder, and reload one when it is saved')
    .option('--json', 'print the address as JSON')
    .action(serve);
}
