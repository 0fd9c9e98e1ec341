import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Activity, Showing, Tick } from '../../../shell/activity';
import type { Go } from '../../../shell/go';
import { scoreOf } from '../../../shell/play/score';
import type { Player } from '../../../shell/player';
import type { ActiveRoom } from '../../../shell/rooms/active-room';
import type { GameView } from '../../../view/game-view';
import type { Score } from '../../../view/gui/hud';
import type { Stage } from '../../../view/stage';
import type { WatchFeed } from './feed';
import { HeadFigure } from './head-figure';
import { WatchPanel } from './panel';

/** The plots take the right of a wide screen. */
const SHIFT = -0.24;
const WIDE_ASPECT = 1.2;

export interface WatchingNeeds {
  stage: Stage;
  view: GameView;
  player: Player;
  activeRoom: ActiveRoom;
  go: Go;
}

/** Another device's game, live in the doll's house. */
export class Watching implements Activity {
  readonly phase = 'title';
  private readonly head: HeadFigure;
  private readonly followsHero = signal(false);

  constructor(
    private readonly needs: WatchingNeeds,
    private readonly feed: WatchFeed,
  ) {
    this.head = new HeadFigure(needs.stage.roomRoot);
    needs.view.orbit.frame('room');
    feed.start(false);
  }

  update({ input, nowMs, seconds }: Tick): Showing {
    const { activeRoom, go, player, view } = this.needs;
    const { feed } = this;
    const game = feed.isPlayed ? feed.mirror?.frame(nowMs) : undefined;
    view.useCamera(this.followsHero.value ? 'follow' : 'orbit');
    view.orbit.shift = innerWidth > WIDE_ASPECT * innerHeight ? SHIFT : 0;
    view.orbit.yaw -= input.look[0];
    player.turnCamera(input);
    this.head.draw(feed.frames.peek().at(-1)?.head ?? null, activeRoom.now?.survey.floor?.y, seconds);
    if (input.back || feed.peer.ended.aborted) go.title();
    return { game, score: game && this.score() };
  }

  page(): JSX.Element {
    const { activeRoom, go } = this.needs;
    const { feed, followsHero } = this;
    return (
      <WatchPanel
        feed={feed}
        hasRoom={() => !!activeRoom.now}
        followsHero={followsHero}
        stop={() => go.title()}
      />
    );
  }

  leave(): void {
    this.feed.stop();
    this.head.dispose();
    this.needs.view.orbit.shift = 0;
  }

  private score(): Score {
    const { scene, current } = this.feed.mirror!;
    return scoreOf(scene.course, current);
  }
}
