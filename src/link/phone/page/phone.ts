import { computed, effect, signal } from '@preact/signals';
import { CODE_DIGITS } from '../../limits';
import { Link } from '../../link';
import type { MessageOf } from '../../messages';
import type { Peer } from '../../peer';
import { Tickets } from '../../tickets';
import { Compass } from './compass';
import { Pad } from './pad';

export type Mode = 'pad' | 'wand' | 'hand' | 'rooms' | 'games';

/** The phone page's state: which game it works, and as what. */
export class Phone {
  readonly link: Link;
  readonly mode = signal<Mode>('pad');
  readonly isLeftHanded = signal(false);
  readonly compass = new Compass();
  /** The saved rooms of the game in use. */
  readonly rooms = signal<MessageOf<'rooms'>['rooms'] | null>(null);
  readonly chosen = signal<Peer | null>(null);
  /** The chosen one while it is linked, even when away: a pad that slid over to another game would surprise. */
  readonly game = computed(() => {
    const peers = this.link.peers.value;
    return (
      peers.find((peer) => peer === this.chosen.value) ??
      peers.findLast(({ isHere }) => isHere.value) ??
      peers.at(-1)
    );
  });
  readonly isSteering = computed(() => {
    const isMeeting = !['idle', 'paired'].includes(this.link.pairing.value.type);
    return !isMeeting && !!this.game.value && ['pad', 'wand', 'hand'].includes(this.mode.value);
  });
  private readonly tickets = new Tickets('phone');
  private readonly pad: Pad;

  constructor(touchLayer: HTMLElement) {
    this.link = new Link({ origin: location.origin, role: 'phone', onPeer: (peer) => this.meet(peer) });
    this.pad = new Pad(touchLayer, this);
    this.tickets.resumeAll(this.link);
    effect(() => {
      const game = this.game.value;
      this.rooms.value = null;
      if (this.mode.value === 'rooms' && game?.isHere.value) game.send({ type: 'list-rooms' });
    });
    effect(() => void (document.body.dataset.mode = this.isSteering.value ? this.mode.value : 'cards'));
  }

  /** Gives whether the text was a whole code. */
  join(text: string): boolean {
    const code = text.replace(/\D/g, '');
    if (code.length !== CODE_DIGITS) return false;
    this.mode.value = 'pad';
    this.link.join(code);
    return true;
  }

  private meet(peer: Peer): void {
    this.tickets.keep(peer);
    if (this.link.isPairing) this.chosen.value = peer;
    peer.onPresence((isHere) => isHere && (this.chosen.value ??= peer));
    peer.on('buzz', ({ strength, ms }) => peer === this.game.value && this.pad.buzz(strength, ms));
    peer.on('rooms', ({ rooms }) => peer === this.game.value && (this.rooms.value = rooms));
  }
}
