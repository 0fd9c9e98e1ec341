import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { turnByYaw, yawOf } from '../../math/pose';
import { add, flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import type { Move } from '../plan/plan';
import { LIFT_OFF_GROUND_M } from '../site/clearance';
import type { Site } from '../site/site';
import { canHold, withPieces, type Space } from '../space/space';

const BLOCK_M = PIECE_KINDS.block.size[0] + 0.004;
const HEAP_EVERY_M = 0.45;

/** Across the hero's way: a little pyramid to knock down, and then a ball to kick. */
const HEAPS: { kind: 'block' | 'ball'; offset: Vec3 }[][] = [
  [
    { kind: 'block', offset: [-BLOCK_M / 2, 0, 0] },
    { kind: 'block', offset: [BLOCK_M / 2, 0, 0] },
    { kind: 'block', offset: [0, BLOCK_M, 0] },
  ],
  [{ kind: 'ball', offset: [0, 0, 0] }],
];

function heapAt({ survey }: Site, heap: (typeof HEAPS)[number], point: Vec3, yaw: number): Piece[] {
  const ground = groundAt(survey, raise(point, 0.05), 0.1);
  if (!ground || ground.margin < BLOCK_M) return [];
  return heap.map(({ kind, offset }) =>
    makePiece(
      kind,
      add(raise(ground.feet, PIECE_KINDS[kind].size[1] / 2 + LIFT_OFF_GROUND_M), turnByYaw(offset, yaw)),
      { yaw },
    ),
  );
}

/** Loose toys on the real ground that a leg walks over. */
export function toysAlong(site: Site, around: Space, moves: Move[], count: number): Piece[] {
  const toys: Piece[] = [];
  let [space, heaps] = [around, 0];
  for (const { from, to } of moves.filter((move) => move.type === 'walk' && !move.from.piece)) {
    const lengthM = flatDistance(from.at, to.at);
    for (
      let metres = Math.min(HEAP_EVERY_M, lengthM / 2);
      metres < lengthM && toys.length < count;
      metres += HEAP_EVERY_M
    ) {
      const shape = HEAPS[heaps % HEAPS.length].slice(0, count - toys.length);
      const heap = heapAt(
        site,
        shape,
        lerp(from.at, to.at, metres / lengthM),
        yawOf(subtract(to.at, from.at)),
      );
      if (heap.length === 0 || !heap.every((toy) => canHold(site, space, toy))) continue;
      toys.push(...heap);
      space = withPieces(space, heap);
      heaps++;
    }
  }
  return toys;
}
