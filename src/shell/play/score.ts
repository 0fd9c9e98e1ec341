import { isWaitedFor } from '../../game/acts';
import type { Course } from '../../game/course';
import { floodLevel } from '../../game/flood';
import { returnLevel } from '../../game/keep-off';
import { countCoins } from '../../game/pieces/coin';
import { missedKey } from '../../game/pieces/key';
import { secondsOf } from '../../game/run';
import { isPresent, type GameState } from '../../game/state';
import type { Score } from '../../view/gui/hud';
import type { GemMark } from '../../view/gui/icons';
import type { ActLabel, Task } from '../../view/gui/objective-bar';
import { clockFace } from '../clock-face';
import { counted } from '../counted';

const URGENT_S = { timeLimit: 5, gate: 3 };
/** Rising water is urgent once it is this near to the hero's feet. */
const WATER_NEAR_M = 0.12;

function actOf({ acts = [] }: Course, { act }: GameState): ActLabel | null {
  const { name } = acts[act] ?? {};
  const text = name ? `Act ${act + 1}: ${name}` : `Act ${act + 1} of ${acts.length}`;
  return acts.length > 1 ? { index: act, count: acts.length, text } : null;
}

/** The timed switch that is nearest to coming up again. */
function gateClock({ pieces }: Course, state: GameState): Task | null {
  let leftS = Infinity;
  pieces.forEach(({ holdS }, index) => {
    const { status, since, count: isBeaten } = state.pieces[index];
    if (holdS === undefined || status !== 'active' || isBeaten) return;
    leftS = Math.min(leftS, holdS - secondsOf(state.step - since));
  });
  if (leftS === Infinity) return null;
  return { icon: 'clock', text: `The gate shuts in ${Math.ceil(leftS)}`, isUrgent: leftS <= URGENT_S.gate };
}

function floodWarning(course: Course, state: GameState): Task | null {
  const [flood, waterY] = [course.acts?.[state.act]?.flood, floodLevel(course, state)];
  if (!flood || waterY === null) return null;
  const waitS = flood.waitS - secondsOf(state.step - state.floodSince);
  if (waitS + flood.riseS <= 0) return null;
  if (waitS > 0) return { icon: 'water', text: `The water rises in ${Math.ceil(waitS)}`, isUrgent: false };
  const isUrgent = state.hero.feet[1] - waterY < WATER_NEAR_M;
  return { icon: 'water', text: isUrgent ? 'Climb, quickly!' : 'The water is rising', isUrgent };
}

function stillWanted(course: Course, state: GameState): Record<'keys' | 'coins' | 'foes', number> {
  const wanted = { keys: 0, coins: 0, foes: 0 };
  if (!state.pieces.some(({ status }) => status === 'locked')) return wanted;
  course.pieces.forEach((piece, index) => {
    if (isPresent(state.pieces[index]) && isWaitedFor(course, state.act, piece))
      wanted[piece.kind === 'key' ? 'keys' : piece.kind === 'coin' ? 'coins' : 'foes']++;
  });
  return wanted;
}

/** What a locked flag or goal waits for, such as "2 coins and 1 enemy". Empty if nothing is locked. */
export function lockWaitsFor(course: Course, state: GameState): string {
  const { keys, coins, foes } = stillWanted(course, state);
  return [
    keys && counted(keys, 'key'),
    coins && counted(coins, 'coin'),
    foes && counted(foes, 'enemy', 'enemies'),
  ]
    .filter(Boolean)
    .join(' and ');
}

function floorWarning(course: Course, state: GameState): Task | null {
  if (course.rules?.lavaY !== undefined) return { icon: 'floor', text: 'The floor is lava', isUrgent: false };
  return returnLevel(course, state) === undefined
    ? null
    : { icon: 'floor', text: 'Keep off the floor', isUrgent: false };
}

/** There is room for one, so the most pressing is shown. */
function taskOf(course: Course, state: GameState): Task | null {
  if (state.outcome !== 'playing') return null;
  const [flood, waitsFor] = [floodWarning(course, state), lockWaitsFor(course, state)];
  const lock: Task | null = waitsFor ? { icon: 'lock', text: `${waitsFor} left`, isUrgent: false } : null;
  const warning = flood ?? floorWarning(course, state);
  // A key on the way ahead needs no telling, so a danger comes first.
  const { coins, foes } = stillWanted(course, state);
  const isKeyAhead = coins + foes === 0 && !missedKey(course, state);
  return gateClock(course, state) ?? (flood?.isUrgent || isKeyAhead ? (warning ?? lock) : (lock ?? warning));
}

/** `before` has the numbers of the gems that were found on earlier goes. */
export function gemMarks({ pieces }: Course, state: GameState, before: readonly number[] = []): GemMark[] {
  const gems = state.pieces.filter((_, index) => pieces[index].kind === 'gem');
  return gems.map(({ status }, gem) => {
    if (status === 'gone') return 'found';
    if (before.includes(gem)) return 'before';
    return status === 'away' || state.outcome !== 'playing' ? 'hidden' : 'near';
  });
}

/** All that the HUD says of a game, whether it is played here or watched from another device. */
export function scoreOf(course: Course, state: GameState, gemsBefore?: readonly number[]): Score {
  const [limitS, elapsedS] = [course.rules?.timeLimitS, secondsOf(state.step)];
  return {
    time: clockFace(limitS === undefined ? elapsedS : limitS - elapsedS),
    urgent: limitS !== undefined && limitS - elapsedS < URGENT_S.timeLimit,
    coins: `${state.coins}/${countCoins(course)}`,
    gems: gemMarks(course, state, gemsBefore),
    act: actOf(course, state),
    task: taskOf(course, state),
  };
}
