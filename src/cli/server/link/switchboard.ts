import type { Request } from '../../../link/protocol';
import type { Client } from './client';
import { Invitations } from './invitations';
import { Pairs } from './pairs';

/** Does what connected pages ask. It holds codes and who is paired with whom, and nothing that they send. */
export class Switchboard {
  private readonly pairs = new Pairs();
  private readonly invitations: Invitations;

  constructor(originForOthers: () => string | null) {
    this.invitations = new Invitations(this.pairs, originForOthers);
  }

  handle(client: Client, request: Request): void {
    switch (request.type) {
      case 'invite':
        return this.invitations.invite(client, request.role);
      case 'join':
        return this.invitations.join(client, request.role, request.code);
      case 'answer':
        return this.invitations.answer(client, request.words, request.isAllowed);
      case 'cancel':
        return this.invitations.cancel(client);
      case 'resume':
        return this.pairs.sit(client, request.key, request.side);
      case 'unlink':
        return this.pairs.unlink(client, request.key);
      case 'send':
        return this.pairs.pass(client, request.key, request.message);
    }
  }

  drop(client: Client): void {
    this.invitations.cancel(client);
    this.pairs.drop(client);
  }
}
