// Measures how much of a course is the real room, from nothing but its proof's replay and the survey.
import { isInAct } from '../../src/game/course';
import { piecePose } from '../../src/game/motion';
import { playRun } from '../../src/game/replay';
import type { Fit } from '../../src/level/fit-result';
import { FURNITURE_M } from '../../src/level/site/furniture';
import { turnByYaw, yawDirection } from '../../src/math/pose';
import { addScaled, distance, dot, flatDistance, raise, subtract, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import { floorUnder } from '../../src/survey/queries/floor';
import { groundAt } from '../../src/survey/queries/ground';
import type { Survey } from '../../src/survey/types';

export interface Measure {
  hops: number;
  hopsOntoFurniture: number;
  hopsBetweenPieces: number;
  steps: number;
  stepsOnFurniture: number;
  isGoalOnFurniture: boolean;
  mostSolids: number;
  /** Of all acts: the least share of the time that the hero is in front of the stand and 30 cm away. */
  leastInView: number;
  /** Of all acts: the nearest that a solid piece comes to the stand, in metres. */
  nearestSolidM: number;
  actSeconds: number[];
  gems: number;
}

type Footing = 'floor' | 'furniture' | 'piece';

const HOP_M = 0.15;
const POSES = Array.from({ length: 60 }, (_, at) => 17 * at);

function nearestSolidM({ course }: Fit): number {
  const gaps = (course.acts ?? []).flatMap(({ stand }, act) =>
    course.pieces
      .filter((piece) => piece.solid && isInAct(piece, act))
      .flatMap((piece) =>
        (piece.motion ? POSES : [0]).map((step) => {
          const { center, yaw } = piecePose(piece, step);
          const [x, , z] = turnByYaw(subtract(stand, center), -yaw);
          return Math.hypot(
            Math.max(0, Math.abs(x) - piece.size[0] / 2),
            Math.max(0, Math.abs(z) - piece.size[2] / 2),
          );
        }),
      ),
  );
  return Math.min(9, ...gaps);
}

export function measure(fit: Fit, survey: Survey, world: World): Measure {
  const { pieces, acts = [] } = fit.course;
  const isRaised = (point: Vec3) => point[1] - (floorUnder(survey, point)?.y ?? 0) >= FURNITURE_M;
  // A climb counts as furniture only if a real top lies behind the top of what is climbed; a wall does not count.
  const isOnSide = (index: number) => {
    const { center, size, yaw } = pieces[index];
    return [0.15, 0.3].some((m) =>
      groundAt(survey, raise(addScaled(center, yawDirection(yaw), -m), size[1] / 2 + 0.08), 0.2),
    );
  };
  const sums = { hops: 0, hopsOntoFurniture: 0, hopsBetweenPieces: 0, steps: 0, stepsOnFurniture: 0 };
  const views = acts.map(() => ({ steps: 0, inView: 0 }));
  let last: { footing: Footing; feet: Vec3; step: number } | undefined;
  let act = 0;
  for (const { state, events } of playRun(fit.proof, world)) {
    const { feet, support, piece } = state.hero;
    const { stand, yaw } = acts[act];
    views[act].steps++;
    views[act].inView += Number(
      flatDistance(feet, stand) >= 0.3 && dot(subtract(feet, stand), yawDirection(yaw)) > 0,
    );
    act = state.act;
    sums.steps++;
    // A solid spring throws the hero on the step that it lands, so no step shows it standing there.
    const isSprung = events.some((event) => event.type === 'launch' && pieces[event.piece].solid);
    if (support === 'air' && !isSprung) continue;
    const isReal = piece === null ? !isSprung : support === 'climb' && isOnSide(piece);
    const footing = !isReal ? 'piece' : support === 'room' && !isRaised(feet) ? 'floor' : 'furniture';
    sums.stepsOnFurniture += Number(footing === 'furniture');
    if (last && state.step > last.step + 1 && distance(feet, last.feet) >= HOP_M) {
      sums.hops++;
      sums.hopsOntoFurniture += Number(footing === 'furniture');
      sums.hopsBetweenPieces += Number(footing === 'piece' && last.footing === 'piece');
    }
    last = { footing, feet: [...feet], step: state.step };
  }
  const goal = pieces.find(({ kind }) => kind === 'goal')!;
  const ground = groundAt(survey, raise(goal.center, -goal.size[1] / 2), 0.08);
  return {
    ...sums,
    isGoalOnFurniture: !!ground && isRaised(ground.feet),
    mostSolids: Math.max(
      ...acts.map((_, index) => pieces.filter((piece) => piece.solid && isInAct(piece, index)).length),
    ),
    leastInView: Math.min(...views.map(({ steps, inView }) => inView / steps)),
    nearestSolidM: nearestSolidM(fit),
    actSeconds: views.map(({ steps }) => steps / 90),
    gems: pieces.filter(({ kind }) => kind === 'gem').length,
  };
}
