import type { JSX } from 'preact';
import type { Activity, Showing, Tick } from '../../../shell/activity';
import type { Go } from '../../../shell/go';
import { scoreOf } from '../../../shell/play/score';
import type { GameView } from '../../../view/game-view';
import type { Prompt } from '../../../view/gui/hud';
import { PLAYED_INTERVAL_MS } from '../../watch/mirror';
import type { WatchFeed } from '../watch/feed';
import { Joining, type JoiningNeeds } from './joining';

export interface PlayingAlongNeeds extends JoiningNeeds {
  view: GameView;
  go: Go;
}

/** Shown for this long after the game first appears, when there is nothing else to say. */
const WELCOME = {
  forS: 8,
  prompt: { text: 'You are both playing. One of you steers, and the other is the hand.' },
};

/** A second player in another device's game, with all the usual controls. */
export class PlayingAlong implements Activity {
  readonly phase = 'playing';
  private readonly joining: Joining;
  private playedS = 0;

  constructor(
    private readonly needs: PlayingAlongNeeds,
    private readonly feed: WatchFeed,
  ) {
    this.joining = new Joining(needs, feed);
    needs.view.useCamera('follow');
    needs.view.follow.reset();
    feed.start(true);
  }

  get joinedGame(): Activity['joinedGame'] {
    const { mirror } = this.feed;
    return mirror ? { course: mirror.scene.course, state: mirror.current } : undefined;
  }

  update({ input, nowMs, seconds }: Tick): Showing {
    const { go, player } = this.needs;
    const { feed } = this;
    const game = feed.isPlayed ? feed.mirror?.frame(nowMs, PLAYED_INTERVAL_MS) : undefined;
    player.turnCamera(input);
    const showing = this.joining.update(input, seconds, game);
    if (feed.peer.ended.aborted) go.title();
    if (!game || !feed.mirror) return { prompt: this.waiting() };
    this.playedS += seconds;
    const prompt = showing.prompt ?? (this.playedS < WELCOME.forS ? WELCOME.prompt : null);
    return { ...showing, prompt, score: scoreOf(feed.mirror.scene.course, feed.mirror.current) };
  }

  page(): JSX.Element {
    return (
      <button class="leave-game" onClick={() => this.needs.go.title()}>
        Leave
      </button>
    );
  }

  leave(): void {
    this.joining.dispose();
    this.feed.stop();
  }

  private waiting(): Prompt {
    const { isHere, role } = this.feed.peer;
    return { text: `Waiting for the ${role} to ${isHere.peek() ? 'start a level' : 'come back'}…` };
  }
}
