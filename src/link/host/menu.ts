import type { Director } from '../../shell/director';
import type { FrameListeners } from '../../shell/frame-listeners';
import type { Menus } from '../../shell/menus';
import type { Menu, MenuItem } from '../../view/gui/menu';
import type { Link } from '../link';
import type { Pairing } from '../pairing';
import { peerNames } from '../peer';
import { Keypad } from './keypad';
import type { OtherGame } from './other-game';
import { pairingMenu } from './pairing-menu';
import { PlayingAlong, type PlayingAlongNeeds } from './partner/playing-along';
import { Watching, type WatchingNeeds } from './watch/watching';

const INTRODUCTION =
  'Send your room to a desktop, watch, edit or join the game from there, or play with a phone. One device shows a code, and the other enters it.';

export interface LinkMenuNeeds extends WatchingNeeds, PlayingAlongNeeds {
  menus: Menus;
  frames: FrameListeners;
  director: Director;
}

/** What the menu shows and works. */
interface LinkedDevices {
  readonly link: Link;
  readonly gamesHere: OtherGame[];
  sendItems(): MenuItem[];
}

/** Every screen of "Link a device". A code is good only while this is open, so no request can surprise the player. */
export class LinkMenu {
  private typing: { keypad: Keypad; end: AbortController } | null = null;
  private isUnlinking = false;
  private drawn: { pairing: Pairing; menu: Menu } | null = null;

  constructor(
    private readonly needs: LinkMenuNeeds,
    private readonly linked: LinkedDevices,
  ) {
    const open = new AbortController();
    needs.frames.add(open.signal, () => {
      if (needs.menus.top?.id.startsWith('link')) return;
      open.abort();
      this.stopTyping();
      linked.link.cancel();
    });
  }

  now(): Menu {
    const { link } = this.linked;
    const pairing = link.pairing.value;
    if (this.typing) return this.typing.keypad.menu(() => this.stopTyping());
    if (pairing.type === 'idle' || pairing.type === 'paired' || pairing.type === 'failed')
      return this.isUnlinking && link.peers.value.length > 0 ? this.unlinkMenu() : this.mainMenu(pairing);
    if (this.drawn?.pairing !== pairing)
      this.drawn = { pairing, menu: pairingMenu(link, pairing, !!this.needs.player.headset) };
    return this.drawn.menu;
  }

  private mainMenu(pairing: Pairing): Menu {
    const { menus } = this.needs;
    const { linked } = this;
    const [peers, back] = [linked.link.peers.value, (): void => menus.close()];
    const states = peerNames(peers).map(
      (name, at) => `${name}: ${peers[at].isHere.value ? 'linked' : 'away'}`,
    );
    this.isUnlinking = false;
    return {
      id: 'link',
      title:
        pairing.type === 'paired' ? 'Linked!' : pairing.type === 'failed' ? 'Not linked' : 'Link a device',
      lines: [pairing.type === 'failed' ? pairing.reason : states.join(' · ') || INTRODUCTION],
      items: [
        ...linked.sendItems(),
        ...this.gameItems(linked.gamesHere.at(-1)),
        { label: 'Show a code', choose: () => linked.link.invite() },
        { label: 'Enter a code', choose: () => this.startTyping() },
        ...(peers.length > 0 ? [{ label: 'Unlink', choose: () => (this.isUnlinking = true) }] : []),
        { label: 'Back', choose: back },
      ],
      back,
    };
  }

  private gameItems(game: OtherGame | undefined): MenuItem[] {
    const { go, player, director } = this.needs;
    if (!game) return [];
    const { drafts, feed, rooms, peer } = game;
    if (player.headset)
      return drafts.canShow ? [{ label: 'Show the edits', choose: () => drafts.show() }] : [];
    const received = [
      { label: 'Play in its room', choose: () => go.room(rooms.received!.id) },
      { label: 'Edit in its room', choose: () => go.editor({ room: rooms.received!.id }) },
    ];
    const watch = (): void => director.switchTo(() => new Watching(this.needs, feed));
    const join = (): void => director.switchTo(() => new PlayingAlong(this.needs, feed));
    return [
      { label: `Watch the ${peer.role}`, choose: watch },
      { label: 'Join in', choose: join },
      ...(rooms.received ? received : []),
    ];
  }

  private unlinkMenu(): Menu {
    const { link } = this.linked;
    const [peers, back] = [link.peers.value, (): void => void (this.isUnlinking = false)];
    const items = peerNames(peers).map((label, at) => ({
      label,
      value: peers[at].isHere.value ? undefined : 'away',
      choose: () => {
        link.unlink(link.peers.value[at]);
        link.cancel();
      },
    }));
    return {
      id: 'link-unlink',
      title: 'Unlink which?',
      lines: ['It will need a new code to come back.'],
      items: [{ label: 'Back', choose: back }, ...items],
      back,
    };
  }

  private startTyping(): void {
    const end = new AbortController();
    const join = (code: string): void => {
      this.stopTyping();
      this.linked.link.join(code);
    };
    this.typing = { keypad: new Keypad(join, end.signal), end };
  }

  private stopTyping(): void {
    this.typing?.end.abort();
    this.typing = null;
  }
}
