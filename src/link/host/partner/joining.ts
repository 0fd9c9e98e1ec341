import type { Controls } from '../../../input/controls';
import type { ControlFrame } from '../../../input/frame';
import { toIntent } from '../../../input/intent';
import { clamp } from '../../../math/vector';
import type { Showing } from '../../../shell/activity';
import { helpAim } from '../../../shell/play/hands/aim-help';
import { handLesson } from '../../../shell/play/hands/lesson';
import { PlayerHands } from '../../../shell/play/hands/player-hands';
import type { Player } from '../../../shell/player';
import type { Frame } from '../../../view/frame';
import { PHONE_BUTTONS } from '../../limits';
import type { MessageOf } from '../../messages';
import { PLAYED_INTERVAL_MS } from '../../watch/mirror';
import type { WatchFeed } from '../watch/feed';

export interface JoiningNeeds {
  controls: Controls;
  player: Player;
}

type Said = Omit<MessageOf<'play'>, 'type' | 'sentMs'>;

const AT_REST: Said = { move: [0, 0], held: [] };

/** Our part in a game that runs on another device. The hand is worked here, in our picture, and only its place is sent. */
export class Joining {
  private readonly hands: PlayerHands;
  private readonly heartbeat = setInterval(() => document.hidden || this.send(), PLAYED_INTERVAL_MS);
  private said = AT_REST;

  constructor(
    private readonly needs: JoiningNeeds,
    private readonly feed: WatchFeed,
  ) {
    const scene = {
      get course() {
        return feed.mirror!.scene.course;
      },
      get state() {
        return feed.mirror!.current;
      },
      get toyPoses() {
        return feed.mirror!.toys;
      },
    };
    this.hands = new PlayerHands(scene, needs.player);
    feed.peer.on('buzz', ({ strength, ms }) => needs.controls.rumble(strength, ms));
  }

  /** `game` is left out while there is none to see. */
  update(input: ControlFrame, seconds: number, game: Omit<Frame, 'seconds'> | undefined): Showing {
    const { controls } = this.needs;
    const { feed, hands } = this;
    const isLive = !!game && feed.peer.isHere.peek() && feed.frames.peek().at(-1)?.phase !== 'paused';
    controls.handWork = isLive ? hands : null;
    if (isLive) hands.update(input.reaches, seconds);
    else hands.interrupt();
    this.say({ ...(isLive ? this.steering(input) : AT_REST), hand: this.hand() }, input.pause);
    if (!game || !feed.mirror) return {};
    const prompt = isLive
      ? handLesson(feed.mirror.scene.course, feed.mirror.current, controls)
      : {
          text: feed.peer.isHere.peek()
            ? 'The game is paused.'
            : 'The link has dropped. The game waits for you.',
        };
    return { game: { ...game, hands: hands.shown, isDragging: hands.isDragging }, prompt };
  }

  dispose(): void {
    clearInterval(this.heartbeat);
    this.needs.controls.handWork = null;
    this.feed.peer.on('buzz', () => undefined);
  }

  private steering(input: ControlFrame): Said {
    const { player } = this.needs;
    const { x, z } = toIntent(input, player.viewYaw);
    const { aim, fire } = input;
    const wanted = fire && player.shotOf(aim, this.feed.mirror!.current.hero);
    const shot = wanted
      ? helpAim(wanted, aim && player.rayOf(aim), this.hands.targets, () => true)
      : undefined;
    const held = PHONE_BUTTONS.filter((button) => button !== 'pause' && input[button]);
    // Turning a stick can leave it a hair too long for the schema, which would end the link.
    return { move: [clamp(x, -1, 1), clamp(z, -1, 1)], held, shot };
  }

  private hand(): Said['hand'] {
    const { far } = this.hands;
    return far ? { side: far.side === 0 ? 'left' : 'right', at: far.at, isClosed: far.isClosed } : undefined;
  }

  private say(said: Said, pauses: boolean): void {
    const before = this.said;
    this.said = pauses ? { ...said, held: [...said.held, 'pause'] } : said;
    // A button goes at once. The rest waits for the heartbeat, or a fast screen would flood the link.
    const hasChanged =
      String(before.held) !== String(this.said.held) || before.hand?.isClosed !== said.hand?.isClosed;
    if (hasChanged) this.send();
  }

  private send(): void {
    this.feed.peer.send({ type: 'play', sentMs: Date.now(), ...this.said });
  }
}
