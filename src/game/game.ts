import { isCarried } from '../hero/holding';
import type { Intent } from '../hero/intent';
import { stepHero } from '../hero/step';
import { STEPS_PER_SECOND, stepsIn } from '../hero/tuning';
import type { World } from '../physics/world';
import { RULES_VERSION } from '../room/rules-version';
import { followFootholds, gripOf, updateLocks } from './acts';
import { fire, moveBubbles } from './blaster';
import { copyState, movedPiece } from './copy-state';
import type { Assists, Course } from './course';
import { judgeFooting, leaveShelter } from './danger';
import { flickFoes } from './hands/flick';
import { followHands } from './hands/hand';
import { piecePose } from './motion';
import type { Play } from './pieces/behaviour';
import { loadPieces, placePieces } from './placement';
import { rescue, respawn } from './respawn';
import { sortRoles, type Roles } from './roles';
import { startingState } from './start';
import { isPresent, type GameEvent, type GameState, type Shot } from './state';
import { touchesHero } from './touch';

const COUNTDOWN_S = 5;
/** Looking for ground takes many casts, so a stranded hero does it seldom. */
const RESCUE_EVERY_STEPS = 30;

/**
 * The rules of one course. It changes `state` in place; `save()` gives a copy that stays as it is.
 * Loops that run on every step count by index, because `for…of` makes garbage until V8 has fully optimised it.
 */
export class Game {
  state: GameState;
  readonly assists: Assists;
  readonly rulesVersion: number;
  private readonly rolesByAct: Roles[] = [];

  /** `world` holds the room. The game puts the course's solid pieces in it. */
  constructor(
    readonly course: Course,
    private readonly world: World,
    options: { assists?: Assists; rulesVersion?: number } = {},
  ) {
    this.assists = { ...options.assists };
    this.rulesVersion = options.rulesVersion ?? RULES_VERSION;
    this.state = startingState(course);
    loadPieces(world, course);
    this.placePieces();
  }

  /** Does nothing once the outcome is known. */
  step(intent: Intent, shot: Shot | undefined = intent.shot): GameEvent[] {
    const { course, world, assists, state } = this;
    if (state.outcome !== 'playing') return [];
    const play: Play = {
      course,
      world,
      assists,
      rulesVersion: this.rulesVersion,
      state,
      intent,
      events: [],
      feetBefore: [state.hero.feet[0], state.hero.feet[1], state.hero.feet[2]],
      harm: null,
      hasCleared: false,
    };
    state.step++;
    if (intent.x || intent.z || intent.jump) state.idleRespawns = 0;
    this.advancePieces(play);
    this.playHands(play);
    if (shot) fire(play, shot);
    moveBubbles(play);
    if (!state.stranded) this.playHero(play);
    else if (state.step % RESCUE_EVERY_STEPS === 0) rescue(play);
    watchClock(play);
    return play.events;
  }

  save(): GameState {
    return copyState(this.state);
  }

  /** The saved state can be restored again. */
  restore(state: GameState): void {
    this.state = copyState(state);
    this.placePieces();
  }

  private get roles(): Roles {
    const { act } = this.state;
    return (this.rolesByAct[act] ??= sortRoles(this.course, act));
  }

  private placePieces(): void {
    placePieces(this.world, this.course, this.state.pieces, this.roles.changingSolids);
  }

  private advancePieces(play: Play): void {
    const { pieces, step } = play.state;
    const { tickers, roamers, movers, behaviours } = this.roles;
    for (let at = 0; at < tickers.length; at++) {
      const index = tickers[at];
      if (pieces[index].status !== 'idle') behaviours[index].tick?.(play, index);
    }
    for (let at = 0; at < roamers.length; at++) {
      const index = roamers[at];
      if (isPresent(pieces[index])) behaviours[index].roam?.(play, index);
    }
    if (play.hasCleared) updateLocks(play);
    for (let at = 0; at < movers.length; at++) {
      const index = movers[at];
      const { status, lateBy = 0 } = pieces[index];
      // A stomped enemy stays where it fell, but a moving stone that gives way must come back in its place.
      if (status === 'away' || (status === 'gone' && !behaviours[index].givesWay)) continue;
      const { center, yaw } = piecePose(this.course.pieces[index], step - lateBy);
      pieces[index] = movedPiece(pieces[index], center, yaw);
    }
    this.placePieces();
  }

  private playHands(play: Play): void {
    const { state, intent } = play;
    const { worked, foes, behaviours } = this.roles;
    state.hands = followHands(state.hands, intent.hands);
    if (intent.hands) flickFoes(play, foes);
    if (play.hasCleared) updateLocks(play);
    if (worked.length === 0) return;
    for (let at = 0; at < worked.length; at++) {
      const index = worked[at];
      if (isPresent(state.pieces[index])) behaviours[index].worked?.work(play, index);
    }
    this.placePieces();
  }

  private moveHero(play: Play): void {
    const { course, state, intent } = play;
    const { hero } = state;
    if (isCarried(hero)) return this.roles.behaviours[hero.piece].carry?.(play, hero.piece);
    const events = stepHero(hero, intent, this.world, gripOf(course, state));
    if (events.length === 0) return;
    for (const event of events) {
      play.events.push(event);
      if (event.type === 'crushed') play.harm = 'crushed';
    }
  }

  private playHero(play: Play): void {
    const { state } = play;
    this.moveHero(play);
    leaveShelter(play);
    this.touchPieces(play);
    if (state.outcome !== 'playing') return;
    judgeFooting(play, this.roles.lowestY);
    if (play.harm) respawn(play, play.harm);
    followFootholds(this.course, state);
  }

  private touchPieces(play: Play): void {
    const { hero, pieces } = play.state;
    const { touchables, reachM, behaviours } = this.roles;
    const x = hero.feet[0];
    const z = hero.feet[2];
    for (let at = 0; at < touchables.length; at++) {
      const index = touchables[at];
      const now = pieces[index];
      if (Math.abs(now.center[0] - x) > reachM[index] || Math.abs(now.center[2] - z) > reachM[index])
        continue;
      if (!isPresent(now)) continue;
      if (hero.piece === index || touchesHero(hero, now, this.course.pieces[index].size)) {
        behaviours[index].touch?.(play, index);
        if (play.hasCleared) updateLocks(play);
      }
    }
  }
}

function watchClock({ course, state, events }: Play): void {
  const limitS = course.rules?.timeLimitS;
  if (limitS === undefined || state.outcome !== 'playing') return;
  const stepsLeft = stepsIn(limitS) - state.step;
  if (stepsLeft <= 0) {
    state.outcome = 'out-of-time';
    events.push({ type: 'out-of-time' });
  } else if (stepsLeft % STEPS_PER_SECOND === 0 && stepsLeft <= COUNTDOWN_S * STEPS_PER_SECOND) {
    events.push({ type: 'countdown', secondsLeft: stepsLeft / STEPS_PER_SECOND });
  }
}
