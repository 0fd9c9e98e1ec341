import { Ghost } from '../../game/ghost';
import { haveSamePieces } from '../../game/placement';
import { secondsOf } from '../../game/run';
import type { GameEvent } from '../../game/state';
import type { ControlFrame } from '../../input/frame';
import { IntentBuffer } from '../../input/intent';
import { carryInto } from '../../level/carry-into';
import type { World } from '../../physics/world';
import type { Prompt, Score } from '../../view/gui/hud';
import type { Menu } from '../../view/gui/menu';
import type { Activity, Phase, Showing, Tick } from '../activity';
import type { App } from '../app';
import { clockFace } from '../clock-face';
import { pauseMenu } from '../menus/pause';
import { resultMenu } from '../menus/result';
import type { Challenge } from '../play/challenge';
import { Coach } from '../play/coach';
import { GuideGhost } from '../play/guide';
import { feel } from '../play/haptics';
import { driverOf, Play, type Driver } from '../play/play';
import { concludePlay, type Result } from '../play/result';
import type { OpenRoom } from '../rooms/open-room';

/** The hero cheers for this long before the results cover it. */
const CHEER_S = 1.4;
const URGENT_S = 5;

const isAsking = ({ move, jump, crouch, fire }: ControlFrame): boolean =>
  move.some(Boolean) || jump || crouch || fire;

/** A course being played, paused or just finished. Its clock starts with the player's first move. */
export class Playing implements Activity {
  readonly play: Play;
  /** What happened on the last frame. */
  events: readonly GameEvent[] = [];
  private readonly coach: Coach;
  private readonly intents = new IntentBuffer();
  private readonly pilot: Driver | undefined;
  private isPaused = false;
  private hasSetOff: boolean;
  /** The game holds still while the bot finds its way, so that the ghost is in step with the pieces. */
  private isAskingBot = false;
  private ended: { result?: Result; agoS: number } | null = null;

  constructor(
    private readonly app: App,
    public challenge: Challenge,
    world: World,
  ) {
    const { course, fit, ghost, pilot, title, description } = challenge;
    const rival = ghost && new Ghost(ghost, world);
    this.play = new Play(course, world, pilot ? pilot.assists : app.preferences.now.assists);
    this.play.ghost = rival ?? null;
    this.pilot = pilot && driverOf(pilot);
    this.hasSetOff = !!pilot;
    this.coach = new Coach(pilot ? [] : (fit?.hints ?? []), description ?? title, app.controls);
    app.view.setCourse(course);
    void app.view.pictures.set(fit?.pictures ?? []);
    app.view.useCamera('follow');
    app.view.follow.reset();
    app.sound.cue('appear', course.start);
  }

  get phase(): Phase {
    if (this.ended?.result) return 'finished';
    return this.isPaused || (!this.ended && this.app.player.isAway) ? 'paused' : 'playing';
  }

  update({ input, seconds }: Tick): Showing {
    const { app } = this;
    this.events = [];
    app.player.turnCamera(input);
    // Back from a nap, the game waits for the player's first move.
    if (app.player.isAway && !this.pilot) this.hasSetOff = false;
    if (this.ended) this.ended.agoS += seconds;
    else if (input.deviceLost) this.interrupt();
    // Escape is also `back`, by which the pause menu closes itself.
    else if (input.pause && !app.hasOpenMenu) this.isPaused = !this.isPaused || input.back;
    const prompt =
      this.phase === 'playing' && !this.ended && !this.isAskingBot ? this.advance(input, seconds) : null;
    return { game: this.play.frame, score: this.score(), prompt, menu: this.menu() };
  }

  interrupt(): void {
    this.isPaused = !this.ended;
  }

  resume(): void {
    this.isPaused = false;
  }

  leave(): void {
    this.play.dispose();
    void this.app.view.pictures.set([]);
  }

  showTheWay(): void {
    const { app, play } = this;
    const { fit } = this.challenge;
    if (!fit || !app.room || this.isAskingBot) return;
    [this.isPaused, this.isAskingBot, this.hasSetOff] = [false, true, true];
    app.solver
      .runIn(app.room.survey, (tasks) => tasks.showTheWay(fit, play.state))
      .then((guide) => (play.ghost = new GuideGhost(guide)))
      .catch((error: unknown) => app.notices.report(error))
      .finally(() => (this.isAskingBot = false));
  }

  /** Proves the course again in a room that has changed, and moves into both at once. */
  async followRoom(room: OpenRoom): Promise<void> {
    const { app, play } = this;
    const { fit } = this.challenge;
    const mended =
      fit && !this.ended ? await app.solver.runIn(room.survey, (tasks) => tasks.mend(fit)) : null;
    if (app.activity !== this) return;
    app.showRoom(room);
    if (!mended) return;
    if (!mended.ok)
      return app.notices.warn(
        `Your room has changed, and this course may not be finishable. ${mended.reason}`,
      );
    this.challenge = { ...this.challenge, fit: mended, course: mended.course };
    void app.view.pictures.set(mended.pictures ?? []);
    if (!mended.isChanged) return;
    this.challenge.ghost = undefined;
    play.changeCourse(mended.course, carryInto(play.state, mended));
    app.view.setCourse(mended.course);
    app.notices.tell('Your room changed, so the course was mended.');
  }

  private advance(input: ControlFrame, seconds: number): Prompt | null {
    const { app, play } = this;
    if (input.showMe && !this.pilot) this.showTheWay();
    this.hasSetOff ||= isAsking(input);
    this.intents.push(input);
    const { viewYaw } = app.player;
    const drive: Driver = ({ hero, step, reloadedAt }) => [
      this.intents.next(viewYaw),
      input.fire && step + 1 >= reloadedAt ? app.player.shotOf(input.aim, hero) : undefined,
    ];
    const events = this.hasSetOff && !this.isAskingBot ? play.advance(seconds, this.pilot ?? drive) : [];
    this.events = events;
    app.view.show(events);
    app.sound.play(events, play.state);
    if (!this.pilot) feel(events, app.controls);
    if (play.state.outcome !== 'playing') this.end().catch((error: unknown) => app.notices.report(error));
    return this.coach.advise(play.state, events, seconds);
  }

  private async end(): Promise<void> {
    const ended: Playing['ended'] = (this.ended = { agoS: 0 });
    ended.result = await concludePlay(this.app, this.app.room!, this.challenge, this.play);
    if (!ended.result.isRecord) return;
    const { run } = ended.result;
    // A run from before a mend is of another course.
    if (haveSamePieces(run.course, this.challenge.course)) this.challenge = { ...this.challenge, ghost: run };
    if (ended.result.previous) this.app.sound.cue('record');
  }

  private score(): Score {
    const { course, state, coins } = this.play;
    const [limitS, elapsedS] = [course.rules?.timeLimitS, secondsOf(state.step)];
    return {
      time: clockFace(limitS === undefined ? elapsedS : limitS - elapsedS),
      coins: `${coins.got}/${coins.total}`,
      urgent: limitS !== undefined && limitS - elapsedS < URGENT_S,
    };
  }

  private menu(): Menu | null {
    if (!this.ended) return this.isPaused ? pauseMenu(this.app, this) : null;
    const { result, agoS } = this.ended;
    return result && agoS > CHEER_S ? resultMenu(this.app, this.challenge, result) : null;
  }
}
