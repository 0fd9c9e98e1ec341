import type { Link } from './link';
import type { Peer } from './peer';
import type { Ticket } from './protocol';

const VERSION = 1;
const LIFE_MS = 30 * 24 * 3600 * 1000;

type Page = 'game' | 'phone';

/** Storage that is switched off or full only means that a pair does not outlast the page. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Null for one that is damaged, of another version, or long unused. */
export function readTicket(text: string, nowMs: number): Ticket | null {
  const kept = attempt(() => JSON.parse(text) as (Ticket & { version: unknown; usedMs: number }) | null);
  if (kept?.version !== VERSION || !(nowMs - kept.usedMs < LIFE_MS)) return null;
  const { key, side, peer } = kept;
  const isSound = typeof key === 'string' && /^[0-9a-f]{32}$/.test(key) && [0, 1].includes(side);
  return isSound && ['headset', 'desktop', 'phone'].includes(peer) ? { key, side, peer } : null;
}

/** A page's pairs, kept in the browser. Each is held by one tab at a time, or tabs would keep unseating each other. */
export class Tickets {
  private readonly prefix: string;
  private readonly held = new Set<string>();

  constructor(page: Page) {
    this.prefix = `roomhop-link/${page}/`;
  }

  get isEmpty(): boolean {
    return this.names().length === 0;
  }

  /** Gives the link each kept pair, as soon as no other tab has it. */
  resumeAll(link: Link): void {
    for (const name of this.names()) {
      void navigator.locks.request(name, async () => {
        const ticket = readTicket(localStorage.getItem(name) ?? '', Date.now());
        if (!ticket) return localStorage.removeItem(name);
        // Two tabs can be paired with each other, and then both halves are kept here.
        if (link.peers.value.some((peer) => peer.ticket.key === ticket.key)) return;
        this.held.add(name);
        link.resume(ticket);
        await untilEnded(link.peers.value.at(-1)!);
      });
    }
  }

  /** Keeps a peer's ticket until it is unlinked. */
  keep(peer: Peer): void {
    const name = `${this.prefix}${peer.ticket.key}/${peer.ticket.side}`;
    const save = (): void =>
      localStorage.setItem(name, JSON.stringify({ version: VERSION, ...peer.ticket, usedMs: Date.now() }));
    if (!this.held.delete(name)) {
      attempt(save);
      navigator.locks.request(name, () => untilEnded(peer)).catch(() => undefined);
    }
    peer.onPresence((isHere) => isHere && attempt(save));
    peer.ended.addEventListener('abort', () => attempt(() => localStorage.removeItem(name)));
  }

  private names(): string[] {
    return (attempt(() => Object.keys(localStorage)) ?? []).filter((name) => name.startsWith(this.prefix));
  }
}

function untilEnded({ ended }: Peer): Promise<unknown> {
  return new Promise((resolve) => (ended.aborted ? resolve(null) : ended.addEventListener('abort', resolve)));
}
