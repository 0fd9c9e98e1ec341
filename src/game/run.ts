import { NO_HANDS, type HandInput, type Intent, type Pair } from '../hero/intent';
import { STEPS_PER_SECOND } from '../hero/tuning';
import { flatLength, normalize, type Vec3 } from '../math/vector';
import { RULES_VERSION } from '../room/rules-version';
import type { Course } from './course';
import { changesOf, rowsBetween } from './hands/record';
import {
  RUN_FORMAT,
  RUN_LIMITS,
  type Run,
  type RunDetails,
  type RunHand,
  type RunInput,
  type RunShot,
} from './run-format';
import type { Shot } from './state';

export { readRun, writeRun } from './run-file';
export { rulesVersionOf, type Run, type RunDetails, type RunInput, type RunShot } from './run-format';

const JUMP_BIT = 1;
const CROUCH_BIT = 2;
/** Sticks, shots and hands are stored in thousandths. */
const GRID = 1000;

// `|| 0` turns NaN into 0, and -0 too, which JSON cannot keep.
const onGrid = (value: number): number => (Number.isFinite(value) ? Math.round(value * GRID) || 0 : 0);
const snap = (point: Vec3): Vec3 => [
  onGrid(point[0]) / GRID,
  onGrid(point[1]) / GRID,
  onGrid(point[2]) / GRID,
];

const isPoint = (point: Vec3): boolean => point.every((metres) => Math.abs(metres) <= RUN_LIMITS.coordinateM);

/** A hand that is nowhere, as a failing tracker can report it, is no hand. */
function snapHand(hand: HandInput | null): HandInput | null {
  if (!hand || !isPoint(hand.at)) return null;
  const { at, isClosed, from } = hand;
  return { at: snap(at), isClosed, ...(from && isPoint(from) && { from: snap(from) }) };
}

const snapShot = ({ from, direction }: Shot): Shot => ({ from: snap(from), direction: snap(direction) });

/** The intent as a run stores it. Step with this, and the replay is exact. */
export function quantise(wanted: Intent): Intent {
  const { jump, crouch, hands, shot } = wanted;
  const x = wanted.x || 0;
  const z = wanted.z || 0;
  const length = Math.max(1, flatLength(x, z));
  let gridX = onGrid(x / length);
  let gridZ = onGrid(z / length);
  while (gridX * gridX + gridZ * gridZ > GRID * GRID) {
    if (Math.abs(gridX) > Math.abs(gridZ)) gridX -= Math.sign(gridX);
    else gridZ -= Math.sign(gridZ);
  }
  const intent: Intent = { x: gridX / GRID, z: gridZ / GRID, jump, crouch };
  if (hands && (hands[0] || hands[1])) intent.hands = [snapHand(hands[0]), snapHand(hands[1])];
  if (shot) intent.shot = snapShot(shot);
  return intent;
}

export const countSteps = (run: Pick<Run, 'inputs'>): number =>
  run.inputs.reduce((sum, [steps]) => sum + steps, 0);

/** A count of steps as a time, to the millisecond. */
export const secondsOf = (steps: number): number => Math.round((steps * 1000) / STEPS_PER_SECOND) / 1000;

function sticksOf(run: Pick<Run, 'inputs'>): Intent[] {
  return run.inputs.flatMap(([steps, x, z, buttons]) => {
    // A hand-written diagonal such as 0.71, 0.71 is a little too long.
    const length = flatLength(x, z) > 1 + 1e-9 ? flatLength(x, z) : 1;
    const intent = {
      x: x / length,
      z: z / length,
      jump: !!(buttons & JUMP_BIT),
      crouch: !!(buttons & CROUCH_BIT),
    };
    return new Array<Intent>(steps).fill(intent);
  });
}

/** One intent for each step, with its hands and its shot. */
export function intentsOf(run: Pick<Run, 'inputs' | 'hands' | 'shots'>): Intent[] {
  if (!run.hands && !run.shots) return sticksOf(run);
  const [changes, shots] = [changesOf(run.hands ?? []), shotsOf(run)];
  let hands: Pair<HandInput> = NO_HANDS;
  return sticksOf(run).map((intent, step) => {
    hands = changes.get(step) ?? hands;
    const [hasHands, shot] = [hands[0] ?? hands[1], shots.get(step)];
    return hasHands || shot ? { ...intent, ...(hasHands && { hands }), ...(shot && { shot }) } : intent;
  });
}

/** The shots, by the number of steps before each. */
export function shotsOf({ shots = [] }: Pick<Run, 'shots'>): Map<number, Shot> {
  return new Map(shots.map(([step, x, y, z, ...direction]) => [step, { from: [x, y, z], direction }]));
}

/** Collects a run step by step. */
export class RunRecorder {
  steps = 0;
  private readonly inputs: RunInput[] = [];
  private readonly shots: RunShot[] = [];
  private readonly hands: RunHand[] = [];
  private lastHands: Pair<HandInput> = NO_HANDS;

  constructor(
    /** A mend replaces it. Only a replay then shows whether the earlier inputs still hold. */
    public course: Course,
    private readonly rulesVersion = RULES_VERSION,
  ) {}

  /** Returns what it stored, to play with: `game.step(...recorder.record(intent, shot))`. */
  record(wanted: Intent, shot?: Shot): [Intent, Shot?] {
    const intent = quantise(wanted);
    const buttons = (intent.jump ? JUMP_BIT : 0) | (intent.crouch ? CROUCH_BIT : 0);
    const last = this.inputs.at(-1);
    if (last?.[1] === intent.x && last[2] === intent.z && last[3] === buttons) last[0]++;
    else this.inputs.push([1, intent.x, intent.z, buttons]);
    const stored = shot ? snapShot({ ...shot, direction: normalize(shot.direction) }) : intent.shot;
    if (stored) this.shots.push([this.steps, ...stored.from, ...stored.direction]);
    const hands = intent.hands ?? NO_HANDS;
    if (hands !== this.lastHands) this.hands.push(...rowsBetween(this.lastHands, hands, this.steps));
    this.lastHands = hands;
    this.steps++;
    return [intent, stored];
  }

  /** The run so far. Recording can go on. */
  toRun(details: Omit<RunDetails, 'rulesVersion'> = {}): Run {
    return {
      format: RUN_FORMAT,
      rulesVersion: this.rulesVersion,
      ...details,
      seconds: secondsOf(this.steps),
      course: this.course,
      inputs: this.inputs.map((input) => [...input]),
      ...(this.shots.length > 0 && { shots: [...this.shots] }),
      ...(this.hands.length > 0 && { hands: [...this.hands] }),
    };
  }
}
