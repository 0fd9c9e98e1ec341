import type { MenuItem } from '../../view/gui/menu';
import { checkHeadset } from '../../xr/support';
import { Link } from '../link';
import type { Peer } from '../peer';
import type { Role } from '../protocol';
import { Tickets } from '../tickets';
import { LinkMenu, type LinkMenuNeeds } from './menu';
import { OtherGame, type OtherGameNeeds } from './other-game';
import { servePhone, type ServePhoneNeeds } from './serve-phone';
import './link.css';

export type LinkedNeeds = LinkMenuNeeds & OtherGameNeeds & ServePhoneNeeds;

/** The game's side of the link: its peers, and what can be done with them. */
export class Linked {
  readonly link: Link;
  readonly games = new Map<Peer, OtherGame>();
  private readonly tickets = new Tickets('game');

  constructor(
    private readonly needs: LinkedNeeds,
    role: Role,
  ) {
    this.link = new Link({ origin: location.origin, role, onPeer: (peer) => this.meet(peer) });
    this.tickets.resumeAll(this.link);
  }

  get gamesHere(): OtherGame[] {
    return [...this.games.values()].filter(({ peer }) => peer.isHere.value);
  }

  openMenu(): void {
    const menu = new LinkMenu(this.needs, this);
    this.needs.menus.open(() => menu.now());
  }

  sendItems(): MenuItem[] {
    const { activeRoom, director } = this.needs;
    const room = activeRoom.now;
    if (!room || director.activity.isDemo || this.gamesHere.length === 0) return [];
    const percent = this.gamesHere.find(({ rooms }) => rooms.percentSent !== null)?.rooms.percentSent;
    const choose = (): void => this.gamesHere.forEach(({ rooms }) => rooms.give(activeRoom.now ?? room));
    return [{ label: 'Send this room', value: percent === undefined ? undefined : `${percent}%`, choose }];
  }

  private meet(peer: Peer): void {
    this.tickets.keep(peer);
    if (peer.role === 'phone') return servePhone(this.needs, peer);
    this.games.set(peer, new OtherGame(this.needs, peer));
    peer.ended.addEventListener('abort', () => this.games.delete(peer));
  }
}

export async function startLink(needs: LinkedNeeds): Promise<Linked> {
  return new Linked(needs, (await checkHeadset()).ok ? 'headset' : 'desktop');
}
