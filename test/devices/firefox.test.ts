// Playwright drives only Firefox's newest releases, so the page plays by itself and posts the outcome.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import sirv from 'sirv';
import { SITE } from '../support/game';

const PATIENCE_MS = 2 * Number(process.env.ROOMHOP_PATIENCE_MS ?? 90_000);
const START_MS = 40_000;
/** It draws in software, and looks up no name, so that it can reach no other host. */
const PREFERENCES = {
  'webgl.force-enabled': true,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'datareporting.policy.dataSubmissionPolicyBypassNotification': true,
  'browser.shell.checkDefaultBrowser': false,
  'termsofuse.bypassNotification': true,
};

async function serveSelfPlayingGame() {
  const read = (file: string) => readFileSync(file, 'utf8');
  const files = sirv(SITE, { dev: true });
  const server = createServer(async (request, response) => {
    const send = (type: string, text: string) => response.setHeader('content-type', `text/${type}`).end(text);
    if (request.url === '/outcome') server.emit('outcome', await json(request), response.end());
    else if (request.url === '/player.js')
      send('javascript', ['test/support/pilot-page.js', 'test/devices/firefox-page.js'].map(read).join('\n'));
    else if (request.url.startsWith('/?'))
      send('html', read(`${SITE}/index.html`).replace('<script', '<script src="player.js"></script><script'));
    else files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

test('Firefox draws a level, and plays it to its goal in the time that its own proof took', async () => {
  if (process.platform === 'linux' && !process.env.DISPLAY)
    throw new Error('Firefox has no WebGL without a display: use xvfb-run.');
  const server = await serveSelfPlayingGame();
  const profile = mkdtempSync(path.join(tmpdir(), 'roomhop-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(path.join(profile, 'user.js'), lines.join(''));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/?room=office_small&level=first-steps&patience=${PATIENCE_MS}`;
  const options = ['--no-remote', '--profile', profile];
  const firefox = spawn(
    process.env.FIREFOX ?? 'firefox-esr',
    [...options, '--width', '700', '--height', '500', url],
    {
      stdio: 'ignore',
      env: { ...process.env, HOME: profile },
    },
  );
  const closed = once(firefox, 'exit');
  try {
    const [outcome] = await Promise.race([
      once(server, 'outcome', { signal: AbortSignal.timeout(PATIENCE_MS + START_MS) }),
      closed,
    ]);
    expect(outcome).toMatchObject({ faults: [], browser: expect.stringMatching(/Firefox/) });
    expect(outcome.colours).toBeGreaterThan(200);
    expect(outcome.seconds).toBe(outcome.provedSeconds);
  } finally {
    server.close().closeAllConnections();
    firefox.kill();
    await closed;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
});
