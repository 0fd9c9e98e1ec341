import { signal } from '@preact/signals';
import type { Message, MessageOf } from './messages';
import type { Role, Ticket } from './protocol';

/** A phone was let in as a phone: it says these and nothing else, and nothing else says them. */
const FROM_PHONES: Message['type'][] = ['input', 'list-rooms', 'tag'];

/** A device that this one is paired with. It outlasts connections. */
export class Peer {
  readonly role: Role;
  readonly isHere = signal(false);
  private readonly listeners = new Map<Message['type'], (message: never) => void>();
  private readonly ending = new AbortController();
  /** Aborts when the two are unlinked. */
  readonly ended = this.ending.signal;

  constructor(
    readonly ticket: Ticket,
    private readonly post: (message: Message) => void,
  ) {
    this.role = ticket.peer;
  }

  /** Nothing is kept for later: what is said while it is away is lost. */
  send(message: Message): void {
    if (this.isHere.peek()) this.post(message);
  }

  /** Each type has one listener. */
  on<Type extends Message['type']>(type: Type, listener: (message: MessageOf<Type>) => void): void {
    this.listeners.set(type, listener);
  }

  /** Calls back now, and whenever it comes or goes. */
  onPresence(listener: (isHere: boolean) => void): void {
    this.ended.addEventListener('abort', this.isHere.subscribe(listener));
  }

  receive(message: Message): void {
    if (FROM_PHONES.includes(message.type) === (this.role === 'phone'))
      this.listeners.get(message.type)?.(message as never);
  }

  end(): void {
    this.isHere.value = false;
    this.ending.abort();
  }
}

/** "Headset", "Phone", "Phone 2". */
export function peerNames(peers: Peer[]): string[] {
  return peers.map(({ role }, at) => {
    const earlier = peers.slice(0, at).filter((other) => other.role === role).length;
    return role[0].toUpperCase() + role.slice(1) + (earlier > 0 ? ` ${earlier + 1}` : '');
  });
}
