import { setTimeout as sleep } from 'node:timers/promises';
import { Link } from '../../src/link/link';
import type { Role } from '../../src/link/protocol';

const PATIENCE_MS = 20_000;

export async function eventually<Value>(find: () => Value): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(5)) {
    const found = find();
    if (found) return found;
  }
  throw new Error(`Still waiting for ${find}`);
}

/** The page's own end of the link, run in Node. */
export const linkTo = (origin: string, role: Role) =>
  new Link({ origin, role, onPeer: () => undefined, headers: { Origin: origin } });

export const codeOf = (host: Link) => {
  host.invite();
  return eventually(() => host.pairing.value.type === 'code' && host.pairing.value.code) as Promise<string>;
};

/** Gives each one's view of the other. */
export async function pair(host: Link, guest: Link) {
  guest.join(await codeOf(host));
  await eventually(() => host.pairing.value.type === 'asked');
  host.answer(true);
  await eventually(() =>
    [host, guest].every(
      ({ pairing, peers }) => pairing.value.type === 'paired' && peers.value.at(-1).isHere.value,
    ),
  );
  return [host.peers.value.at(-1), guest.peers.value.at(-1)];
}

export function hangUp(link: Link) {
  link.cancel();
  for (const peer of link.peers.value) link.unlink(peer);
}
