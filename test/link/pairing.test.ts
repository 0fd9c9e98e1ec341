import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { Switchboard } from '../../src/cli/server/link/switchboard';
import { LINK_LIMITS } from '../../src/link/limits';
import type { Request } from '../../src/link/protocol';

const BUZZ = { type: 'buzz', strength: 1, ms: 10 } as const;
let board: Switchboard;

beforeEach(() => {
  jest.useFakeTimers();
  board = new Switchboard(() => null);
});
afterEach(() => void jest.useRealTimers());

function device(address = 'one') {
  const heard = [];
  const client = { address, tell: (news) => void heard.push(news) };
  const ask = (request: Request) => (board.handle(client, request), heard.at(-1));
  return {
    heard,
    ask,
    invite: () => ask({ type: 'invite', role: 'desktop' }).code,
    join: (code: string) => ask({ type: 'join', role: 'phone', code }),
    answer: (isAllowed: boolean) => ask({ type: 'answer', words: heard.at(-1).words, isAllowed }),
    messages: () => heard.filter(({ type }) => type === 'message'),
    drop: () => board.drop(client),
  };
}

function paired() {
  const [host, guest] = [device(), device()];
  guest.join(host.invite());
  host.answer(true);
  const { key } = host.heard.at(-1).ticket;
  for (const each of [host, guest]) each.ask({ type: 'resume', key, side: each.heard.at(-1).ticket.side });
  return { host, guest, key };
}

const otherThan = (code: string) => (code === '000000' ? '000001' : '000000');

test('both devices show the same words, and messages pass only after the first confirms', () => {
  const [host, guest] = [device(), device('two')];
  const { words } = guest.join(host.invite());
  expect(host.heard.at(-1)).toEqual({ type: 'asked', role: 'phone', address: 'two', words });
  guest.ask({ type: 'answer', words, isAllowed: true });
  expect([...host.heard, ...guest.heard].some(({ ticket }) => ticket)).toBe(false);

  const pair = paired();
  pair.guest.ask({ type: 'send', key: pair.key, message: BUZZ });
  expect(pair.host.messages()).toEqual([{ type: 'message', key: pair.key, message: BUZZ }]);
});

test('a refusal, and 30 s with no answer, each end the join with their reason', () => {
  const [host, guest] = [device(), device()];
  guest.join(host.invite());
  host.answer(false);
  expect(guest.heard.at(-1)).toEqual({ type: 'failed', failure: 'refused' });

  const { words } = guest.join(host.invite());
  jest.advanceTimersByTime(29_999);
  expect(guest.heard.at(-1).type).toBe('waiting');
  jest.advanceTimersByTime(1);
  host.ask({ type: 'answer', words, isAllowed: true });
  for (const { heard } of [host, guest])
    expect(heard.at(-1)).toEqual({ type: 'failed', failure: 'unanswered' });
});

test('a code works once, and not after it expires or its device leaves', () => {
  const host = device();
  const used = host.invite();
  device().join(used);
  expect(device().join(used).failure).toBe('wrong-code');

  const old = host.invite();
  jest.advanceTimersByTime(1000 * LINK_LIMITS.codeLifeS);
  expect(host.heard.at(-1).failure).toBe('expired');
  expect(device().join(old).failure).toBe('wrong-code');

  const orphan = host.invite();
  host.drop();
  expect(device().join(orphan).failure).toBe('wrong-code');
});

test('wrong codes are limited by address, over new connections too, and then even the right one waits', () => {
  const code = device().invite();
  for (let guess = 0; guess < LINK_LIMITS.wrongCodes.burst; guess++)
    expect(device('clumsy').join(otherThan(code)).failure).toBe('wrong-code');
  expect(device('clumsy').join(code).failure).toBe('too-many-guesses');
  expect(device('careful').join(otherThan(code)).failure).toBe('wrong-code');
  jest.advanceTimersByTime(60_000);
  expect(device('clumsy').join(code).type).toBe('waiting');
});

test('wrong codes are limited over all addresses together', () => {
  const code = device().invite();
  const failures = Array.from({ length: 100 }, (_, at) => device(`at ${at}`).join(otherThan(code)).failure);
  expect(failures.filter((failure) => failure === 'wrong-code')).toHaveLength(
    LINK_LIMITS.allWrongCodes.burst,
  );
});

test('whatever an unconfirmed device and another pair ask, they neither hear nor reach a pair', () => {
  const step = fc.record({
    who: fc.nat(2),
    type: fc.constantFrom('invite', 'join', 'answer', 'cancel', 'resume', 'unlink', 'send'),
    side: fc.constantFrom(0, 1),
    ownKey: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      board = new Switchboard(() => null);
      const [ours, theirs] = [paired(), paired()];
      const others = [theirs.host, theirs.guest, device()];
      const heardBefore = ours.host.heard.length;
      for (const { who, type, side, ownKey } of steps) {
        const last = Object.assign({}, ...others.flatMap(({ heard }) => heard));
        const key = ownKey ? theirs.key : '0'.repeat(32);
        others[who].ask({ ...last, type, side, key, role: 'phone', isAllowed: true, message: BUZZ });
      }
      // Even the right key is of no use for sending, to a device that does not sit in the pair.
      others[2].ask({ type: 'send', key: ours.key, message: BUZZ });
      ours.host.ask({ type: 'send', key: ours.key, message: BUZZ });
      expect(ours.host.heard).toHaveLength(heardBefore);
      expect(ours.guest.messages()).toHaveLength(1);
      expect(JSON.stringify(others.map(({ heard }) => heard))).not.toContain(ours.key);
    }),
    { seed: 8, numRuns: 60 },
  );
});

test('unlinking tells the other device, and nothing passes afterwards', () => {
  const { host, guest, key } = paired();
  host.ask({ type: 'unlink', key });
  expect(guest.heard.at(-1)).toEqual({ type: 'unlinked', key });
  guest.ask({ type: 'send', key, message: BUZZ });
  expect(host.messages()).toEqual([]);
});
