import { BUBBLE } from '../../game/blaster';
import { Ghost } from '../../game/ghost';
import { sampleHands } from '../../game/hands/record';
import { secondsOf } from '../../game/run';
import type { GameEvent, GameState, Shot } from '../../game/state';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import type { Controls } from '../../input/controls';
import type { Aim, ControlFrame } from '../../input/frame';
import { IntentBuffer } from '../../input/intent';
import { carryInto } from '../../level/carry-into';
import type { Vec3 } from '../../math/vector';
import type { World } from '../../physics/world';
import type { Activity, LiveGame, Phase, Showing, Tick } from '../../shell/activity';
import type { Lifetime } from '../../shell/lifetime';
import type { Notices } from '../../shell/notices';
import type { Challenge } from '../../shell/play/challenge';
import { helpAim } from '../../shell/play/hands/aim-help';
import { handLesson } from '../../shell/play/hands/lesson';
import { PlayerHands } from '../../shell/play/hands/player-hands';
import { driverOf, Play, type Driver } from '../../shell/play/play';
import { scoreOf } from '../../shell/play/score';
import type { Player } from '../../shell/player';
import type { Preferences } from '../../shell/preferences';
import type { Progress } from '../../shell/progress/progress';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import { isMendable } from '../../storage/courses';
import type { Store } from '../../storage/store';
import type { GameView } from '../../view/game-view';
import type { Prompt, Score } from '../../view/gui/hud';
import type { Menu } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';
import type { PlayMenus } from '../menus/play';
import { Coach } from '../play/coach';
import { GuideGhost } from '../play/guide';
import { feel, feelCaress } from '../play/haptics';
import { fitNextLevel, type NextLevelNeeds } from '../play/next-level';
import { concludePlay, type Result } from '../play/result';
import { StandCall } from '../play/stand-call';

/** The hero cheers for this long before the results come up beside it. */
const CHEER_S = 1.4;
/** A player who has got this far is likely to finish, so the next level is fitted from here on. */
const LOOK_AHEAD_S = 4;

const tenthOf = (step: number): number => Math.floor((10 * step) / STEPS_PER_SECOND);

const isAsking = ({ move, jump, crouch, fire }: ControlFrame): boolean =>
  move.some(Boolean) || jump || crouch || fire;

export interface PlayingNeeds extends NextLevelNeeds {
  view: GameView;
  sound: Sound;
  controls: Controls;
  player: Player;
  preferences: Preferences;
  progress: Progress;
  notices: Notices;
  solver: Solver;
  store: Promise<Store>;
  activeRoom: ActiveRoom;
  playMenus: PlayMenus;
}

/** A course being played, paused or just finished. Its clock starts with the player's first move. */
export class Playing implements Activity {
  readonly givesWayToEdits = true;
  readonly play: Play;
  readonly hands: PlayerHands;
  /** What happened on the last frame. */
  events: readonly GameEvent[] = [];
  private readonly coach: Coach;
  private readonly standCall = new StandCall();
  private readonly intents = new IntentBuffer();
  private readonly pilot: Driver | undefined;
  /** That of the frame in hand. */
  private input: Pick<ControlFrame, 'fire' | 'aim'> = { fire: false, aim: null };
  private isPaused = false;
  private hasSetOff: boolean;
  /** The game holds still while the bot finds its way, so that the ghost is in step with the pieces. */
  private isAskingBot = false;
  /** A course of older rules has colliders of its own, which are built over the first frames. */
  private isRoomSolid = false;
  private hasRoomChanged = false;
  private hasLookedAhead = false;
  private lastScore: { score: Score; step: number } | null = null;
  private ended: { result?: Result; agoS: number } | null = null;

  constructor(
    private readonly needs: PlayingNeeds,
    public challenge: Challenge,
    private readonly world: World,
  ) {
    const { view, sound, controls, preferences, progress } = needs;
    const { course, fit, ghost, pilot, title, description, rulesVersion } = challenge;
    const rival = ghost && new Ghost(ghost, world);
    this.play = new Play(course, world, pilot ? pilot.assists : preferences.now.assists, rulesVersion);
    this.play.ghost = rival ?? null;
    this.hands = new PlayerHands(this.play, needs.player);
    this.pilot = pilot && driverOf(pilot);
    this.hasSetOff = !!pilot;
    this.coach = new Coach(pilot ? [] : (fit?.hints ?? []), description ?? title, controls);
    if (!pilot && [...progress.winnings.values()].every(({ gems }) => gems.length === 0))
      this.coach.teachGems();
    view.setCourse(course);
    void view.pictures.set(fit?.pictures ?? []);
    view.useCamera('follow');
    view.follow.reset();
    sound.cue('appear', course.start);
  }

  get phase(): Phase {
    if (this.ended?.result) return 'finished';
    return this.isPaused || (!this.ended && this.needs.player.isAway) ? 'paused' : 'playing';
  }

  get game(): LiveGame {
    return this;
  }

  get returnsTo(): Lifetime | undefined {
    return this.challenge.exit?.returnsTo;
  }

  update({ input, seconds, isCovered }: Tick): Showing {
    const { player, preferences } = this.needs;
    const { play } = this;
    this.events = [];
    player.turnCamera(input);
    // Back from a nap, the game waits for the player's first move.
    if (player.isAway && !this.pilot) this.hasSetOff = false;
    if (this.ended) this.ended.agoS += seconds;
    else if (input.deviceLost) this.interrupt();
    // Escape is also `back`, by which the pause menu closes itself.
    else if (input.pause && !isCovered) this.isPaused = !this.isPaused || input.back;
    this.followHands(input, seconds);
    const prompt =
      this.phase === 'playing' && !this.ended && !this.isAskingBot ? this.advance(input, seconds) : null;
    const head = player.seesRealRoom && !preferences.now.seated ? player.head : undefined;
    const stand = this.standCall.update(play.course, play.state, head, seconds);
    const { shown: hands, isDragging } = this.hands;
    return {
      game: { ...play.frame, stand, hands, isDragging },
      score: this.score(),
      prompt,
      menu: this.menu(),
    };
  }

  interrupt(): void {
    this.isPaused = !this.ended;
  }

  resume(): void {
    this.isPaused = false;
  }

  leave(): void {
    this.needs.controls.handWork = null;
    this.play.dispose();
    this.needs.activeRoom.collideWith();
    void this.needs.view.pictures.set([]);
  }

  showTheWay(): void {
    const { activeRoom, notices, solver } = this.needs;
    const { play } = this;
    const { fit } = this.challenge;
    if (!fit || !isMendable(fit) || !activeRoom.now || this.isAskingBot) return;
    [this.isPaused, this.isAskingBot, this.hasSetOff] = [false, true, true];
    solver
      .runIn(activeRoom.now.survey, (tasks) => tasks.showTheWay(fit, play.state))
      .then((guide) => (play.ghost = new GuideGhost(guide)))
      .catch((error: unknown) => notices.report(error))
      .finally(() => (this.isAskingBot = false));
  }

  /** Proves the course again in a room that has changed, and moves into both at once. */
  async followRoom(room: OpenRoom, isCurrent: () => boolean): Promise<void> {
    const { activeRoom, notices, solver, view } = this.needs;
    const { play } = this;
    const { fit } = this.challenge;
    const mended =
      fit && isMendable(fit) && !this.ended
        ? await solver.runIn(room.survey, (tasks) => tasks.mend(fit))
        : null;
    if (!isCurrent()) return;
    activeRoom.show(room);
    this.hasRoomChanged = true;
    if (!mended) return;
    if (!mended.ok)
      return notices.warn(`Your room has changed, and this course may not be finishable. ${mended.reason}`);
    this.challenge = { ...this.challenge, fit: mended, course: mended.course };
    void view.pictures.set(mended.pictures ?? []);
    if (!mended.isChanged) return;
    this.challenge.ghost = this.challenge.best = undefined;
    play.changeCourse(mended.course, carryInto(play.state, mended));
    view.setCourse(mended.course);
    notices.tell('Your room changed, so the course was mended.');
  }

  private followHands({ reaches }: ControlFrame, seconds: number): void {
    const { controls, sound, view } = this.needs;
    const { hands, pilot, play } = this;
    const isPaused = this.phase === 'paused';
    controls.handWork = pilot || isPaused || this.ended ? null : hands;
    if (isPaused) hands.interrupt();
    else if (!pilot) hands.update(reaches, seconds);
    if (!view.caress) return;
    sound.cue(view.caress, play.state.hero.feet);
    if (!pilot) feelCaress(view.caress, controls);
  }

  private shotOf(aim: Aim | null, { hero }: GameState): Shot {
    const { player } = this.needs;
    const isClear = (from: Vec3, to: Vec3): boolean => !this.world.castSphere(from, to, BUBBLE.radiusM);
    const [shot, pointing] = [player.shotOf(aim, hero), aim && player.rayOf(aim)];
    return helpAim(shot, pointing, this.hands.targets, isClear);
  }

  private readonly drive: Driver = (state) => {
    const { input, hands } = this;
    const { x, z, jump, crouch } = this.intents.next(this.needs.player.viewYaw);
    const fires = (input.fire || hands.shooting) && state.step + 1 >= state.reloadedAt;
    return [
      { x, z, jump, crouch, hands: sampleHands(state, hands.inputs) },
      fires ? this.shotOf(hands.shooting ?? input.aim, state) : undefined,
    ];
  };

  private advance(input: ControlFrame, seconds: number): Prompt | null {
    const { controls, notices, sound, view } = this.needs;
    const { play } = this;
    if (input.showMe && !this.pilot) this.showTheWay();
    this.hasSetOff ||=
      isAsking(input) ||
      !!this.hands.shooting ||
      !!this.hands.working ||
      this.hands.inputs.some((hand) => hand?.isClosed);
    this.intents.push(input);
    this.input = input;
    this.isRoomSolid ||= this.world.room.pending === 0;
    const isRunning = this.hasSetOff && this.isRoomSolid && !this.isAskingBot;
    const events = isRunning ? play.advance(seconds, this.pilot ?? this.drive) : [];
    this.events = events;
    view.show(events);
    sound.play(events, play.state, this.challenge.course);
    if (!this.pilot) feel(events, controls);
    if (!this.hasLookedAhead && secondsOf(play.state.step) > LOOK_AHEAD_S) this.lookAhead(false);
    if (play.state.outcome !== 'playing') this.end().catch((error: unknown) => notices.report(error));
    const lesson = this.pilot ? null : handLesson(play.course, play.state, controls);
    return this.coach.advise(play, events, seconds, this.standCall.wantsSteps, lesson);
  }

  /** A failure waits to be told until the player asks for that level. */
  private lookAhead(isFinished: boolean): void {
    this.hasLookedAhead = true;
    fitNextLevel(this.needs, this.challenge, isFinished).catch(() => undefined);
  }

  private async end(): Promise<void> {
    const { activeRoom, preferences, sound } = this.needs;
    const ended: Playing['ended'] = (this.ended = { agoS: 0 });
    ended.result = await concludePlay(
      this.needs,
      activeRoom.now!,
      this.challenge,
      this.play,
      this.hasRoomChanged,
    );
    if (ended.result.isFinished) this.lookAhead(true);
    const { run, best, previous, isRecord, prizes } = ended.result;
    this.challenge = { ...this.challenge, best, ...(isRecord && run && { ghost: run }) };
    if ((isRecord && previous) || prizes.length > 0) sound.cue('record');
    // A new hat goes on at once, in time for the dance.
    for (const { hat } of prizes) if (hat) preferences.change({ hat });
  }

  /** The clock shows tenths of a second. So while it runs, the score is worked out only that often, or after an event. */
  private score(): Score {
    const { course, state } = this.play;
    const last = this.lastScore;
    const isSameTenth = last && state.step > last.step && tenthOf(state.step) === tenthOf(last.step);
    if (isSameTenth && this.events.length === 0) {
      last.step = state.step;
      return last.score;
    }
    const { level } = this.challenge;
    const score = scoreOf(course, state, level && this.needs.progress.winnings.get(level.recordId)?.gems);
    this.lastScore = { score, step: state.step };
    return score;
  }

  private menu(): Menu | null {
    if (!this.ended) return this.isPaused ? this.needs.playMenus.pause(this) : null;
    const { result, agoS } = this.ended;
    return result && agoS > CHEER_S ? this.needs.playMenus.result(this.challenge, result) : null;
  }
}
