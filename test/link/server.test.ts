import { execFile, spawn } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { io } from 'socket.io-client';
import { lanAddresses, LOOPBACK_NAMES } from '../../src/cli/server/addresses';
import { keptCertificate } from '../../src/cli/server/certificate';
import { startServer, type RunningServer } from '../../src/cli/server/server';
import { LINK_LIMITS, LINK_PATH } from '../../src/link/limits';
import { eventually } from './devices';

const COMMAND = 'dist/cli/roomhop.js';
let root: string;
let server: RunningServer;
const inRoot = (name: string) => path.join(root, name);
const ownOrigin = () => `http://127.0.0.1:${server.address.port}`;

beforeEach(async () => {
  root = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  mkdirSync(inRoot('site'));
  writeFileSync(inRoot('site/index.html'), '<title>Roomhop</title>');
  for (const name of ['private.txt', 'site-private.txt']) writeFileSync(inRoot(name), 'not for serving');
  server = await startServer({ site: inRoot('site'), ports: [0] });
});

afterEach(async () => {
  await server.close();
  rmSync(root, { recursive: true });
});

/** Always to our own server on loopback, whatever the headers say. */
async function get(options: https.RequestOptions = {}) {
  const target = { host: '127.0.0.1', port: server.address.port, agent: false, ...options };
  const [response] = await once((options.ca ? https : http).request(target).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function connect(
  extraHeaders: Record<string, string> = { Origin: ownOrigin() },
  transport = 'websocket',
) {
  const socket = io(ownOrigin(), {
    path: LINK_PATH,
    transports: [transport],
    reconnection: false,
    forceNew: true,
    extraHeaders,
  });
  await new Promise((resolve) => socket.on('connect', () => resolve(null)).on('connect_error', resolve));
  return socket;
}

test('without --lan it listens on loopback alone, and answers only to its own name and pages', async () => {
  expect(server.address.address).toBe('127.0.0.1');
  expect((await get()).status).toBe(200);
  for (const Host of ['elsewhere.test', 'localhost.elsewhere.test'])
    expect((await get({ headers: { Host } })).status).toBe(403);
  expect((await get({ headers: { Origin: 'http://elsewhere.test' } })).status).toBe(403);
  expect((await get({ method: 'POST' })).status).toBe(405);
});

test.each([
  '/../private.txt',
  '/%2e%2e/private.txt',
  '/..%2fprivate.txt',
  '/..%5cprivate.txt',
  '/../site-private.txt',
  '/%00',
  '/%',
])('nothing outside its folder is served for %s', async (outside) => {
  expect(await get({ path: outside })).toMatchObject({ status: 404, body: 'There is no such file.\n' });
});

test('the policy allows no other host and no inline code, in the header and in each built page', async () => {
  const policy = (await get()).headers['content-security-policy'];
  expect(policy).toMatch(/^default-src 'none';.*frame-ancestors 'none'$/);
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
  for (const page of ['index', 'phone'])
    expect(readFileSync(`dist/site/${page}.html`, 'utf8')).toContain(
      policy.replace(/; frame-ancestors.*/, ''),
    );
});

test.each(['websocket', 'polling'])('the link takes only our own pages, by %s', async (transport) => {
  const strangers = [
    {},
    { Origin: 'http://elsewhere.test' },
    { Origin: 'null' },
    { Referer: 'http://elsewhere.test/' },
  ];
  for (const headers of strangers) expect((await connect(headers, transport)).connected).toBe(false);
  const own = await connect(undefined, transport);
  expect(own.connected).toBe(true);
  own.close();
});

test('the link checks the host too', async () => {
  const handshake = `${LINK_PATH}?EIO=4&transport=polling`;
  const from = (Host: string) => get({ path: handshake, headers: { Host, Origin: `http://${Host}` } });
  expect((await from('elsewhere.test')).status).toBe(400);
  expect((await from('localhost')).status).toBe(200);
});

const sending = (message: object) => ({ type: 'send', key: '0'.repeat(32), message });

test.each([
  ['an unknown event', 'hello', { type: 'cancel' }],
  ['an unknown request', 'request', { type: 'list-everyone' }],
  ['a code that is not digits', 'request', { type: 'join', role: 'phone', code: { length: 6 } }],
  ['a value out of range', 'request', sending({ type: 'buzz', strength: 2, ms: 1 })],
  [
    'a room past the limit',
    'request',
    sending({ type: 'begin', id: 1, size: 1e9, cargo: { kind: 'room', id: 'a', name: 'a', isToKeep: true } }),
  ],
  ['a message past the limit', 'request', { type: 'cancel', padding: 'x'.repeat(LINK_LIMITS.messageBytes) }],
])('%s ends that connection, and no other', async (_, event, value) => {
  const [bad, good] = [await connect(), await connect()];
  bad.emit(event, value);
  await eventually(() => bad.disconnected);
  const news = new Promise((resolve) => good.once('news', resolve));
  good.emit('request', { type: 'invite', role: 'desktop' });
  expect(await news).toMatchObject({ type: 'code', origin: null });
  good.close();
});

test('messages that come too fast end the connection', async () => {
  const socket = await connect();
  for (let sent = 0; sent < 10 * LINK_LIMITS.messages.burst; sent++)
    socket.emit('request', { type: 'cancel' });
  expect(await eventually(() => socket.disconnected)).toBe(true);
});

test('one address has a limited number of connections', async () => {
  const sockets = [];
  for (let count = 0; count <= LINK_LIMITS.connectionsByAddress; count++) sockets.push(await connect());
  expect(sockets.filter(({ connected }) => connected)).toHaveLength(LINK_LIMITS.connectionsByAddress);
  for (const socket of sockets) socket.close();
});

test('the certificate is kept, for its owner alone, and made anew when damaged or short of a name', async () => {
  const folder = inRoot('certificate');
  const first = await keptCertificate(folder, LOOPBACK_NAMES);
  expect(await keptCertificate(folder, LOOPBACK_NAMES)).toEqual(first);
  expect(statSync(path.join(folder, 'roomhop-key.pem')).mode & 0o077).toBe(0);
  const wider = new X509Certificate((await keptCertificate(folder, ['den.test'])).cert);
  expect([wider.checkHost('den.test'), wider.checkIP('127.0.0.1')]).toEqual(['den.test', '127.0.0.1']);
  writeFileSync(first.file, 'cut off');
  expect((await keptCertificate(folder, LOOPBACK_NAMES)).cert).toContain('BEGIN CERTIFICATE');
});

test('the likeliest address is printed first', () => {
  const at = (address: string, internal = false) => [{ family: 'IPv4', address, internal }];
  const interfaces = { lo: at('127.0.0.1', true), docker0: at('172.17.0.1'), wlan0: at('192.168.1.20') };
  expect(lanAddresses(interfaces as never)).toEqual(['192.168.1.20', '172.17.0.1']);
});

test('serve --lan prints its address, a QR code and the way past the warning, and speaks HTTPS', async () => {
  const child = spawn(process.execPath, [COMMAND, 'serve', '--lan', '--port', '0', '--cert-dir', root]);
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (more) => (printed += more));
  try {
    await eventually(() => printed.includes('Ctrl+C'));
    expect(printed).toMatch(/ready at https:[^]*▄[^]*"Advanced", then "Proceed"/);
    const [port, ca] = [/localhost:(\d+)/.exec(printed)[1], readFileSync(inRoot('roomhop-certificate.pem'))];
    expect((await get({ port, ca })).body).toContain('name="roomhop-server" content="link"');
    expect((await get({ port, ca, path: '/phone' })).body).toContain('Roomhop gamepad');
    expect((await get({ port, headers: { Host: 'elsewhere.test' } })).status).toBe(403);
  } finally {
    child.kill();
  }
});

test('a port in use gets a clear message', async () => {
  const { port } = server.address;
  await expect(
    promisify(execFile)(process.execPath, [COMMAND, 'serve', '--port', `${port}`]),
  ).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Port ${port} is already in use. Choose another with --port.`),
  });
});
