import { randomBytes } from 'node:crypto';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { startServer, type RunningServer } from '../../src/cli/server/server';
import { TRANSFER } from '../../src/link/limits';
import type { Link } from '../../src/link/link';
import type { Peer } from '../../src/link/peer';
import { Inbox } from '../../src/link/transfer/inbox';
import { Outbox } from '../../src/link/transfer/outbox';
import { eventually, hangUp, linkTo, pair } from './devices';

const ROOM = { kind: 'room', id: 'den', name: 'Den', isToKeep: true } as const;
const serve = (port: number) => startServer({ site: 'dist/site', ports: [port] });

let server: RunningServer;
let links: Link[];
let toDesktop: Peer, toHeadset: Peer;
let arrived: Buffer[];

beforeEach(async () => {
  server = await serve(0);
  const origin = `http://127.0.0.1:${server.address.port}`;
  links = [linkTo(origin, 'headset'), linkTo(origin, 'desktop'), linkTo(origin, 'phone')];
  [toDesktop, toHeadset] = await pair(links[0], links[1]);
  arrived = [];
  new Inbox(toHeadset, async (_, whole) => void arrived.push(Buffer.from(await whole.arrayBuffer())));
});

afterEach(async () => {
  links.forEach(hangUp);
  await server.close();
});

test('what is sent arrives byte for byte, whatever its size against a chunk', async () => {
  const outbox = new Outbox(toDesktop);
  const sent = [1, TRANSFER.chunkBytes, TRANSFER.chunkBytes + 1, 3e6].map((size) => randomBytes(size));
  await Promise.all(sent.map((bytes) => outbox.send(ROOM, new Uint8Array(bytes))));
  expect(arrived.map((bytes, at) => bytes.equals(sent[at]))).toEqual([true, true, true, true]);
});

test('a transfer cut off by a restart leaves nothing, and the pair meets again by itself', async () => {
  const [outbox, bytes] = [new Outbox(toDesktop), new Uint8Array(2e6)];
  let closing: Promise<void>;
  const cut = outbox.send(ROOM, bytes, (fraction) => void (fraction > 0.5 && (closing ??= server.close())));
  await expect(cut).rejects.toThrow('The link was cut off, so nothing was saved');
  await closing;
  expect(arrived).toEqual([]);

  server = await serve(server.address.port);
  await eventually(() => toDesktop.isHere.value && toHeadset.isHere.value);
  await outbox.send(ROOM, bytes);
  expect(arrived.map(({ length }) => length)).toEqual([bytes.length]);
});

test('a missing part, and a file that cannot be read, are reported to the sender', async () => {
  const done = new Promise((resolve) => toDesktop.on('done', resolve));
  toDesktop.send({ type: 'begin', id: 1, cargo: ROOM, size: 20 });
  toDesktop.send({ type: 'chunk', id: 1, offset: 10, bytes: new Uint8Array(10) });
  expect(await done).toMatchObject({ problem: expect.stringContaining('nothing was saved') });
  expect(arrived).toEqual([]);

  new Inbox(toHeadset, () => Promise.reject(new Error('The disk is full.')));
  await expect(new Outbox(toDesktop).send(ROOM, new Uint8Array(9))).rejects.toThrow('The disk is full.');
});

test('what is past the limit is refused before any of it is sent', async () => {
  const bytes = new Uint8Array(TRANSFER.mostBytes.draft + 1);
  await expect(new Outbox(toDesktop).send({ kind: 'draft' }, bytes)).rejects.toThrow('the limit is 6 MB');
});

test('a device that was let in as a phone cannot ask to watch', async () => {
  const [toPhone, fromPhone] = await pair(links[0], links[2]);
  const heard = [];
  for (const type of ['watch', 'list-rooms'] as const) toPhone.on(type, () => heard.push(type));
  fromPhone.send({ type: 'watch', isOn: true });
  fromPhone.send({ type: 'list-rooms' });
  await eventually(() => heard.length);
  expect(heard).toEqual(['list-rooms']);
});
