import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { countCoins } from '../../../game/pieces/coin';
import { secondsOf } from '../../../game/run';
import type { Score } from '../../../view/gui/hud';
import type { Activity, Showing, Tick } from '../../activity';
import type { App } from '../../app';
import { clockFace } from '../../clock-face';
import type { WatchFeed } from './feed';
import { HeadFigure } from './head-figure';
import { WatchPanel } from './panel';

/** The plots take the right of a wide screen. */
const SHIFT = -0.24;
const WIDE_ASPECT = 1.2;

/** Another device's game, live in the doll's house. */
export class Watching implements Activity {
  readonly phase = 'title';
  private readonly head: HeadFigure;
  private readonly followsHero = signal(false);

  constructor(
    private readonly app: App,
    private readonly feed: WatchFeed,
  ) {
    this.head = new HeadFigure(app.stage.roomRoot);
    app.view.orbit.frame('room');
    feed.start();
  }

  update({ input, nowMs, seconds }: Tick): Showing {
    const { app, feed } = this;
    const game = feed.isPlayed ? feed.mirror?.frame(nowMs) : undefined;
    app.view.useCamera(this.followsHero.value ? 'follow' : 'orbit');
    app.view.orbit.shift = innerWidth > WIDE_ASPECT * innerHeight ? SHIFT : 0;
    app.view.orbit.yaw -= input.look[0];
    app.player.turnCamera(input);
    this.head.draw(feed.frames.peek().at(-1)?.head ?? null, app.room?.survey.floor?.y, seconds);
    if (input.back || feed.peer.ended.aborted) app.go.title();
    return { game, score: game && this.score() };
  }

  page(): JSX.Element {
    const { app, feed, followsHero } = this;
    return (
      <WatchPanel
        feed={feed}
        hasRoom={() => !!app.room}
        followsHero={followsHero}
        stop={() => app.go.title()}
      />
    );
  }

  leave(): void {
    this.feed.stop();
    this.head.dispose();
    this.app.view.orbit.shift = 0;
  }

  private score(): Score {
    const { scene, current } = this.feed.mirror!;
    const coins = countCoins(scene.course);
    return { time: clockFace(secondsOf(current.step)), coins: `${current.coins}/${coins}`, urgent: false };
  }
}
