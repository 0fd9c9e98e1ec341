// Judges the hands of a proof from its file and the scan's own triangles, sharing no test with the fitter.
import { replay } from '../../src/game/replay';
import type { Run } from '../../src/game/run';
import { distance, flatDistance, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import type { RoomMesh } from '../../src/room/room';
import { RawTriangles } from '../hero/raw-triangles';

const judges = new WeakMap<RoomMesh[], RawTriangles>();
const FROM_ROOM_M = 0.15;
const FASTEST_M_PER_S = 1.5;

/** All that a proof asks of a hand that no person should be asked for. */
export function* handFaults(scan: RoomMesh[], world: World, proof: Run) {
  if (!proof.hands) return;
  if (!judges.has(scan)) judges.set(scan, new RawTriangles(scan, FROM_ROOM_M));
  const { acts } = replay(proof, world);
  const last = new Map<number, { step: number; at: Vec3 }>();
  for (const [step, side, ...numbers] of proof.hands) {
    const at = numbers.slice(0, 3) as Vec3;
    const before = last.get(side);
    last.set(side, numbers.length > 0 ? { step, at } : undefined);
    if (numbers.length === 0) continue;
    const { stand } = proof.course.acts[acts.filter((begun) => begun <= step).length - 1];
    if (flatDistance(at, stand) > 0.65) return yield `the hand is out of reach on step ${step}`;
    if (at[1] - stand[1] < 0.5) return yield `the hand is below the knee on step ${step}`;
    if (judges.get(scan).distanceTo(at) < FROM_ROOM_M)
      return yield `the hand is near the room on step ${step}`;
    if (before && (90 * distance(at, before.at)) / (step - before.step) > FASTEST_M_PER_S)
      return yield `the hand is too fast on step ${step}`;
  }
  if (replay({ ...proof, hands: undefined }, world).finished) yield 'the run needs none of its hands';
}
