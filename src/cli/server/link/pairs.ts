import { randomBytes } from 'node:crypto';
import { LINK_LIMITS } from '../../../link/limits';
import type { Message } from '../../../link/messages';
import type { Side } from '../../../link/protocol';
import type { Client } from './client';

const KEY_BYTES = 16;

export const newKey = (): string => randomBytes(KEY_BYTES).toString('hex');

/**
 * Who is connected to whom. Two devices meet by showing the same key, which only a confirmation hands out,
 * so nothing has to be remembered over a restart, and a made-up key leads to nobody.
 */
export class Pairs {
  private readonly seats = new Map<string, [Client?, Client?]>();
  private readonly keys = new Map<Client, Set<string>>();

  hasSpace(client: Client): boolean {
    return (this.keys.get(client)?.size ?? 0) < LINK_LIMITS.pairs;
  }

  /** It takes the seat from its own older connection, which may not have timed out yet. */
  sit(client: Client, key: string, side: Side): void {
    if (!this.hasSpace(client) || this.keys.get(client)?.has(key)) return;
    const older = this.seats.get(key)?.[side];
    if (older) this.stand(older, key);
    const seats = this.seats.get(key) ?? [];
    seats[side] = client;
    this.seats.set(key, seats);
    this.keys.set(client, (this.keys.get(client) ?? new Set<string>()).add(key));
    if (seats[0] && seats[1]) for (const each of seats) each?.tell({ type: 'presence', key, isHere: true });
  }

  pass(from: Client, key: string, message: Message): void {
    this.peerOf(from, key)?.tell({ type: 'message', key, message });
  }

  unlink(client: Client, key: string): void {
    const peer = this.peerOf(client, key);
    this.stand(client, key);
    if (!peer) return;
    this.stand(peer, key);
    peer.tell({ type: 'unlinked', key });
  }

  drop(client: Client): void {
    for (const key of this.keys.get(client) ?? []) this.stand(client, key);
    this.keys.delete(client);
  }

  private peerOf(client: Client, key: string): Client | undefined {
    const seats = this.seats.get(key);
    return seats?.includes(client) ? seats[1 - seats.indexOf(client)] : undefined;
  }

  private stand(client: Client, key: string): void {
    if (!this.keys.get(client)?.delete(key)) return;
    const [seats, peer] = [this.seats.get(key)!, this.peerOf(client, key)];
    seats[seats.indexOf(client)] = undefined;
    if (!peer) return void this.seats.delete(key);
    for (const each of [client, peer]) each.tell({ type: 'presence', key, isHere: false });
  }
}
