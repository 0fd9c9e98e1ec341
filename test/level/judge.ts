import { isInAct, type Piece } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { piecePose } from '../../src/game/motion';
import { replay } from '../../src/game/replay';
import { intentsOf, readRun, writeRun } from '../../src/game/run';
import { isGrounded } from '../../src/hero/hero';
import { NO_INTENT, type Intent } from '../../src/hero/intent';
import type { Fit } from '../../src/level/fit-result';
import { turnByYaw } from '../../src/math/pose';
import { add, distance, subtract, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import { solidMeshes } from '../../src/room/solid';
import { isBoxClear } from '../../src/survey/queries/clearance';
import { isOverDrop } from '../../src/survey/queries/drop';
import { canBeSeen } from '../../src/survey/queries/sight';
import type { Box } from '../../src/survey/types';
import type { Stage } from './fits';
import { handFaults } from './hand-judge';

const POSES = Array.from({ length: 24 }, (_, at) => 29 * at);
const LATTICE = [-0.49, -0.25, 0, 0.25, 0.49];
const BODY_POINTS: Vec3[] = [
  [0, 0.13, 0],
  [0, 0.03, 0],
  [0.045, 0.08, 0],
  [-0.045, 0.08, 0],
  [0, 0.08, 0.045],
  [0, 0.08, -0.045],
];
const rawRooms = new WeakMap();

const boxAt = (piece: Piece, step: number): Box => ({ ...piecePose(piece, step), size: piece.size });

/** By points inside one box, so that it shares nothing with the fitter's own test. */
function reachesInto(a: Box, b: Box): boolean {
  if (distance(a.center, b.center) > (Math.hypot(...a.size) + Math.hypot(...b.size)) / 2) return false;
  const points = LATTICE.flatMap((x) =>
    LATTICE.flatMap((y) => LATTICE.map((z): Vec3 => [x * a.size[0], y * a.size[1], z * a.size[2]])),
  );
  return points.some((point) =>
    turnByYaw(subtract(add(a.center, turnByYaw(point, a.yaw)), b.center), -b.yaw).every(
      (value, axis) => Math.abs(value) < b.size[axis] / 2,
    ),
  );
}

const isInOpening = (point: Vec3, pieces: Piece[]) =>
  pieces.some(
    ({ kind, center, size, yaw }) =>
      kind === 'opening' &&
      turnByYaw(subtract(point, center), -yaw).every((value, axis) => Math.abs(value) <= size[axis] / 2),
  );
const isBeyondWall = ({ center }: Piece, pieces: Piece[]) => isInOpening(center, pieces);

function* pieceFaults({ room, survey }: Stage, { course: { pieces, start } }: Fit) {
  if (!rawRooms.has(room)) rawRooms.set(room, { collision: solidMeshes(room) });
  for (const [index, piece] of pieces.entries()) {
    const name = `${piece.kind} ${index}`;
    const boxes = (piece.motion ? POSES : [0]).map((step) => boxAt(piece, step));
    if (isBeyondWall(piece, pieces)) continue;
    if (!boxes.every((box) => isBoxClear(rawRooms.get(room), box))) yield `${name} cuts the scan`;
    if (boxes.some(({ center, size }) => center[1] + size[1] / 2 > start[1] + 1.6))
      yield `${name} is above the eyes`;
    if (boxes.some(({ center }) => isOverDrop(survey, center))) yield `${name} is over a drop`;
    const isTogether = (other: Piece) => !piece.acts || piece.acts.some((act) => isInAct(other, act));
    for (const other of pieces
      .slice(0, index)
      .filter((each) => each.kind !== 'opening' && isTogether(each))) {
      const meets = (step: number) =>
        reachesInto(boxAt(piece, step), boxAt(other, step)) ||
        reachesInto(boxAt(other, step), boxAt(piece, step));
      if ((piece.motion || other.motion ? POSES : [0]).some(meets)) yield `${name} cuts a ${other.kind}`;
    }
  }
}

function* runFaults({ survey, world }: Stage, fit: Fit) {
  const { finished, coins, respawns, trace } = replay(
    readRun(new TextEncoder().encode(writeRun(fit.proof))),
    world,
  );
  if (!finished || coins.got < coins.total || respawns > 0) yield 'the saved run is no proof';
  if (fit.course.pieces.filter(({ kind }) => kind === 'goal').length !== 1) yield 'there is not one goal';
  const feet = trace.map((point) => point.slice(0, 3) as Vec3);
  if (feet.length !== fit.path.length || feet.some((at, step) => distance(at, fit.path[step]) > 0))
    yield "the path is not the run's";
  if (feet.some((at, step) => distance(at, feet[step - 1] ?? fit.course.start) > 0.07))
    yield 'the trace jumps';
  const sampled = feet.filter((_, step) => step % 20 === 0 && !isInOpening(feet[step], fit.course.pieces));
  if (sampled.some((at) => isOverDrop(survey, at))) yield 'the way leads over a drop';
  if (sampled.some((at) => !BODY_POINTS.some((point) => canBeSeen(survey, add(at, point)))))
    yield 'part of the way is out of sight';
}

/** Everything that is wrong with a fit, judged from its saved run and the scan's own triangles. */
export const faultsOf = (stage: Stage, fit: Fit): string[] => [
  ...pieceFaults(stage, fit),
  ...runFaults(stage, fit),
  ...handFaults(rawRooms.get(stage.room).collision, stage.world, fit.proof),
];

/** The jumps of a proof that miss when pressed 5 steps (56 ms) early or late, or steered 8° off, in the finished course. */
export function jumpsThatSlip(world: World, { course, proof, jumps }: Fit): string[] {
  const [game, intents] = [new Game(course, world), intentsOf(proof)];
  const isOnCushion = () =>
    course.pieces.some(
      ({ kind }, index) => kind === 'cushion' && game.state.pieces[index].since === game.state.step,
    );
  const landing = (next: (step: number) => Intent) => {
    for (let step = 0, airSteps = 0; step < 300; step++) {
      const events = game.step(next(step));
      const { hero, outcome } = game.state;
      if (events.some(({ type }) => type === 'act')) return 'goal';
      if (outcome !== 'playing' || (hero.piece !== null && course.pieces[hero.piece].kind === 'goal'))
        return 'goal';
      for (const event of events)
        if (event.type === 'launch' || event.type === 'respawn') return JSON.stringify(event);
      // Real ground that bounces does so a step after the hero lands.
      if (isGrounded(hero) && airSteps >= 8 && isOnCushion()) continue;
      if (isGrounded(hero) && airSteps >= 8) return hero.piece ?? { y: hero.feet[1] };
      airSteps = isGrounded(hero) ? 0 : airSteps + 1;
    }
    return 'nowhere';
  };
  return jumps.flatMap(({ fromStep, toStep }, index) => {
    while (game.state.step < fromStep) game.step(intents[game.state.step]);
    const before = game.save();
    const at = (step: number) =>
      step >= 0 && fromStep + step < toStep ? intents[fromStep + step] : NO_INTENT;
    const shifted = (by: number) => (step: number) => ({
      ...at(step),
      jump: at(step - by).jump,
      crouch: at(step - by).crouch,
    });
    const turned = (by: number) => (step: number) => {
      const [x, , z] = turnByYaw([at(step).x, 0, at(step).z], by);
      return { ...at(step), x, z };
    };
    const [meant, ...slips] = [at, shifted(-5), shifted(5), turned(8), turned(-8)].map((slip) => {
      const result = landing(slip);
      game.restore(before);
      return result;
    });
    const isSame = (got: typeof meant) =>
      typeof got === 'object' && typeof meant === 'object' ? Math.abs(got.y - meant.y) < 0.16 : got === meant;
    // Where the goal is touched in mid-air, landing beside it is as good.
    return meant === 'goal' || slips.every((got) => got === 'goal' || isSame(got))
      ? []
      : [`jump ${index}: ${JSON.stringify([meant, slips])}`];
  });
}
