import { signal } from '@preact/signals';
import { io, type ManagerOptions, type Socket } from 'socket.io-client';
import { LINK_LIMITS, LINK_PATH } from './limits';
import { REASONS, type Pairing } from './pairing';
import { Peer } from './peer';
import type { News, Request, Role, Ticket } from './protocol';

const CONNECTING: Partial<ManagerOptions> = {
  path: LINK_PATH,
  forceNew: true,
  autoConnect: false,
  // Polling is for a browser that opens no WebSocket to a certificate that it was only told to put up with.
  transports: ['websocket', 'polling'],
  tryAllTransports: true,
  reconnectionDelay: 300,
  reconnectionDelayMax: 3000,
  timeout: 8000,
};

const UNDER_WAY: Pairing['type'][] = ['connecting', 'code', 'asked', 'waiting'];

export interface LinkOptions {
  origin: string;
  role: Role;
  /** Hears of each peer before any of its messages arrive. */
  onPeer: (peer: Peer) => void;
  /** Outside a browser, which would add its own. */
  headers?: Record<string, string>;
}

/** This device's end of the link. It is connected, or trying, while it has a peer or is pairing. */
export class Link {
  readonly pairing = signal<Pairing>({ type: 'idle' });
  /** The oldest first. */
  readonly peers = signal<Peer[]>([]);
  private readonly socket: Socket<{ news: (news: News) => void }, { request: (request: Request) => void }>;
  private unsent: Request | null = null;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(private readonly options: LinkOptions) {
    this.socket = io(options.origin, { ...CONNECTING, extraHeaders: options.headers });
    this.socket.on('news', (news) => this.hear(news));
    this.socket.on('connect', () => {
      for (const { ticket } of this.peers.value)
        this.ask({ type: 'resume', key: ticket.key, side: ticket.side });
      if (this.unsent) this.ask(this.unsent);
      this.unsent = null;
    });
    this.socket.on('disconnect', () => {
      for (const peer of this.peers.value) peer.isHere.value = false;
      if (this.isPairing) this.moveTo({ type: 'failed', reason: REASONS.unreachable });
    });
  }

  get isPairing(): boolean {
    return UNDER_WAY.includes(this.pairing.value.type);
  }

  invite(): void {
    this.begin({ type: 'invite', role: this.options.role });
  }

  join(code: string): void {
    this.begin({ type: 'join', role: this.options.role, code });
  }

  answer(isAllowed: boolean): void {
    const pairing = this.pairing.value;
    if (pairing.type !== 'asked') return;
    this.ask({ type: 'answer', words: pairing.words, isAllowed });
    if (!isAllowed) this.moveTo({ type: 'idle' });
  }

  cancel(): void {
    if (this.isPairing) this.ask({ type: 'cancel' });
    this.moveTo({ type: 'idle' });
  }

  /** Takes up a pair: a new one, or one from an earlier visit. */
  resume(ticket: Ticket): void {
    const { key, side } = ticket;
    const peer = new Peer(ticket, (message) => this.ask({ type: 'send', key, message }));
    this.peers.value = [...this.peers.value, peer];
    this.options.onPeer(peer);
    this.ask({ type: 'resume', key, side });
    this.connectIfNeeded();
  }

  unlink(peer: Peer): void {
    this.ask({ type: 'unlink', key: peer.ticket.key });
    this.forget(peer);
  }

  private ask(request: Request): void {
    if (this.socket.connected) this.socket.emit('request', request);
  }

  private begin(request: Request): void {
    this.moveTo({ type: 'connecting' });
    if (this.socket.connected) this.ask(request);
    else this.unsent = request;
    const giveUp = (): void => this.moveTo({ type: 'failed', reason: REASONS.unreachable });
    this.patience = setTimeout(giveUp, 1000 * LINK_LIMITS.joinS);
  }

  private moveTo(pairing: Pairing): void {
    clearTimeout(this.patience);
    [this.unsent, this.pairing.value] = [null, pairing];
    this.connectIfNeeded();
  }

  private connectIfNeeded(): void {
    const isNeeded = this.isPairing || this.peers.value.length > 0;
    if (isNeeded && !this.socket.active) this.socket.connect();
    if (!isNeeded && this.socket.active) this.socket.disconnect();
  }

  private forget(peer: Peer): void {
    this.peers.value = this.peers.value.filter((each) => each !== peer);
    peer.end();
    this.connectIfNeeded();
  }

  private hear(news: News): void {
    if (!('key' in news)) return this.hearOfPairing(news);
    const peer = this.peers.value.find(({ ticket }) => ticket.key === news.key);
    if (!peer) return;
    if (news.type === 'message') peer.receive(news.message);
    else if (news.type === 'presence') peer.isHere.value = news.isHere;
    else this.forget(peer);
  }

  private hearOfPairing(news: Exclude<News, { key: string }>): void {
    if (!this.isPairing) return;
    if (news.type === 'failed') return this.moveTo({ type: 'failed', reason: REASONS[news.failure] });
    if (news.type !== 'paired') return this.moveTo(news);
    this.resume(news.ticket);
    this.moveTo({ type: 'paired', role: news.ticket.peer });
  }
}
