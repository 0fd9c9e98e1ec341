import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import findChromium from './chromium.js';

const FLAGS = [
  '--disable-quic',
  '--enable-unsafe-swiftshader',
  '--mute-audio',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

export async function launchBrowser(flags: string[] = []) {
  return chromium.launch({ ...(await findChromium()), args: [...FLAGS, ...flags] });
}

/** A plain static host on loopback. */
export async function serveFolder(folder: string) {
  const server = createServer(sirv(folder, { dev: true }));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Bundles a module into an empty page, with the sample rooms beside it, and gives the folder. */
export async function buildPage(entry: string, mode: 'development' | 'production' = 'development') {
  const folder = path.resolve('out/pages', entry.replace(/\W+/g, '-'));
  const script = ['test/support/build-page.js', path.resolve(entry), folder, mode];
  await promisify(execFile)(process.execPath, script).catch((error) => {
    throw new Error(`${entry} did not build:\n${error.stdout}${error.stderr}`);
  });
  return folder;
}
