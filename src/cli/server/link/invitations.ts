import { randomInt } from 'node:crypto';
import { CODE_DIGITS, LINK_LIMITS } from '../../../link/limits';
import type { Failure, Role } from '../../../link/protocol';
import type { Client } from './client';
import { Guesses } from './guesses';
import { newKey, type Pairs } from './pairs';

const WORDS = [
  'amber bold brave calm coral cosy happy jolly lucky merry minty quick rosy sleepy sunny tiny',
  'badger bunny cricket duck fox frog gecko koala llama mouse otter owl panda puffin tiger whale',
].map((words) => words.split(' '));

interface Party {
  client: Client;
  role: Role;
}

interface Invitation {
  code: string;
  host: Party;
  /** Whoever gave the code. It works only once. */
  guest?: Party & { words: string };
  timer: NodeJS.Timeout;
}

/** The way to a pair: one device shows a code, another gives it, and the first confirms. */
export class Invitations {
  private readonly open = new Set<Invitation>();
  private readonly guesses = new Guesses();

  constructor(
    private readonly pairs: Pairs,
    private readonly originForOthers: () => string | null,
  ) {}

  invite(client: Client, role: Role): void {
    if (!this.begin(client)) return;
    const timer = setTimeout(() => this.fail(invitation, 'expired'), 1000 * LINK_LIMITS.codeLifeS);
    const invitation: Invitation = { code: this.unusedCode(), host: { client, role }, timer };
    this.open.add(invitation);
    client.tell({ type: 'code', code: invitation.code, origin: this.originForOthers() });
  }

  join(client: Client, role: Role, code: string): void {
    if (!this.begin(client)) return;
    if (!this.guesses.mayGuess(client.address))
      return client.tell({ type: 'failed', failure: 'too-many-guesses' });
    const invitation = this.find((each) => each.code === code && !each.guest);
    if (!invitation) {
      this.guesses.countWrong(client.address);
      return client.tell({ type: 'failed', failure: 'wrong-code' });
    }
    const words = WORDS.map((list) => list[randomInt(list.length)]).join(' ');
    clearTimeout(invitation.timer);
    invitation.timer = setTimeout(() => this.fail(invitation, 'unanswered'), 1000 * LINK_LIMITS.joinS);
    invitation.guest = { client, role, words };
    invitation.host.client.tell({ type: 'asked', role, address: client.address, words });
    client.tell({ type: 'waiting', role: invitation.host.role, words });
  }

  answer(client: Client, words: string, isAllowed: boolean): void {
    const invitation = this.find(({ host, guest }) => host.client === client && guest?.words === words);
    if (!invitation?.guest) return;
    if (!isAllowed) return this.fail(invitation, 'refused', client);
    this.close(invitation);
    const { host, guest } = invitation;
    const key = newKey();
    host.client.tell({ type: 'paired', ticket: { key, side: 0, peer: guest.role } });
    guest.client.tell({ type: 'paired', ticket: { key, side: 1, peer: host.role } });
  }

  cancel(client: Client): void {
    const invitation = this.find(({ host, guest }) => host.client === client || guest?.client === client);
    if (invitation) this.fail(invitation, 'gone', client);
  }

  /** A device is in one invitation at a time. */
  private begin(client: Client): boolean {
    this.cancel(client);
    const hasSpace = this.pairs.hasSpace(client);
    if (!hasSpace) client.tell({ type: 'failed', failure: 'full' });
    return hasSpace;
  }

  private find(test: (invitation: Invitation) => boolean): Invitation | undefined {
    return [...this.open].find(test);
  }

  private unusedCode(): string {
    const code = String(randomInt(10 ** CODE_DIGITS)).padStart(CODE_DIGITS, '0');
    return this.find((each) => each.code === code) ? this.unusedCode() : code;
  }

  private close(invitation: Invitation): void {
    clearTimeout(invitation.timer);
    this.open.delete(invitation);
  }

  private fail(invitation: Invitation, failure: Failure, cause?: Client): void {
    this.close(invitation);
    for (const party of [invitation.host, invitation.guest])
      if (party?.client !== cause) party?.client.tell({ type: 'failed', failure });
  }
}
