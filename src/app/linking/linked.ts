import { Link } from '../../link/link';
import type { Peer } from '../../link/peer';
import type { Role } from '../../link/protocol';
import { Tickets } from '../../link/tickets';
import type { MenuItem } from '../../view/gui/menu';
import { checkHeadset } from '../../xr/support';
import { Title } from '../activities/title';
import type { App } from '../app';
import { LinkMenu } from './menu';
import { OtherGame } from './other-game';
import { servePhone } from './serve-phone';
import './link.css';

/** The game's side of the link: its peers, and what can be done with them. */
export class Linked {
  readonly link: Link;
  readonly games = new Map<Peer, OtherGame>();
  private readonly tickets = new Tickets('game');

  constructor(
    private readonly app: App,
    role: Role,
  ) {
    this.link = new Link({ origin: location.origin, role, onPeer: (peer) => this.meet(peer) });
    this.tickets.resumeAll(this.link);
  }

  get gamesHere(): OtherGame[] {
    return [...this.games.values()].filter(({ peer }) => peer.isHere.value);
  }

  openMenu(): void {
    const menu = new LinkMenu(this.app, this);
    this.app.openMenu(() => menu.now());
  }

  /** The room behind the title page is only a demo. */
  sendItems(): MenuItem[] {
    const { room, activity } = this.app;
    if (!room || activity instanceof Title || this.gamesHere.length === 0) return [];
    const percent = this.gamesHere.find(({ rooms }) => rooms.percentSent !== null)?.rooms.percentSent;
    const choose = (): void => this.gamesHere.forEach(({ rooms }) => rooms.give(this.app.room ?? room));
    return [{ label: 'Send this room', value: percent === undefined ? undefined : `${percent}%`, choose }];
  }

  private meet(peer: Peer): void {
    this.tickets.keep(peer);
    if (peer.role === 'phone') return servePhone(this.app, peer);
    this.games.set(peer, new OtherGame(this.app, peer));
    peer.ended.addEventListener('abort', () => this.games.delete(peer));
  }
}

export async function startLink(app: App): Promise<Linked> {
  return new Linked(app, (await checkHeadset()).ok ? 'headset' : 'desktop');
}
