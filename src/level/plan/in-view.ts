// A player who works a piece stands close to it, and so has less of the room in front of them.
import { yawOf } from '../../math/pose';
import { add, dot, flatDistance, lerp, normalize, type Vec3 } from '../../math/vector';
import { isInView } from '../acts/view';
import { withPieces } from '../space/space';
import type { Brief, Stand } from './brief';
import { legsIn, type Move, type Path } from './plan';

const SAMPLE_M = 0.15;
/** The hero waits for a piece to be worked for about as long as it takes to run this many samples. */
const WAITING_SAMPLES = 6;
const LEAST_IN_VIEW = 0.96;
const TURNS_DEG = [0, 20, -20, 40, -40];

/** Where the hero is, at about even times. */
function wayOf(moves: Move[]): Vec3[] {
  return moves.flatMap(({ from, to, piece }) => {
    const count = Math.ceil(flatDistance(from.at, to.at) / SAMPLE_M);
    return [
      ...Array<Vec3>(piece?.track ? WAITING_SAMPLES : 1).fill(from.at),
      ...Array.from({ length: count }, (_, index) => lerp(from.at, to.at, (index + 1) / count)),
    ];
  });
}

function viewFrom(stand: Vec3, way: Vec3[]): Stand & { leastAhead: number } {
  const ways = way.map(([x, , z]) => normalize([x - stand[0], 0, z - stand[2]]));
  const ahead = normalize(ways.reduce(add, [0, 0, 0]));
  return { stand, yaw: yawOf(ahead), leastAhead: Math.min(...ways.map((each) => dot(each, ahead))) };
}

/** Of the stands that are left to an act, the one that has its moves so far most squarely in front of it. */
export function viewOfMoves(stands: Vec3[], moves: Move[]): Stand {
  const way = wayOf(moves);
  const { stand, yaw } = stands
    .map((each) => viewFrom(each, way))
    .reduce((best, view) => (view.leastAhead > best.leastAhead ? view : best));
  return { stand, yaw };
}

/** Whether, with a new path, some stand within reach of the act's pieces still has its way in front. */
export function staysInView({ plan, task, space }: Brief, path: Path): boolean {
  const stands = withPieces(space, path.pieces).reach?.stands;
  if (!stands || plan.acts.length > task.act) return true;
  const way = wayOf([...legsIn(plan.legs, task.act), path].flatMap(({ moves }) => moves));
  return stands.some((stand) => {
    const { yaw } = viewFrom(stand, way);
    const seenAt = (turn: number): number =>
      way.filter((feet) => isInView({ stand, yaw: yaw + turn }, feet)).length;
    return TURNS_DEG.some((turn) => seenAt(turn) >= LEAST_IN_VIEW * way.length);
  });
}
