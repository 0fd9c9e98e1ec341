import type { RoomMesh } from '../room/room';
import type { Havok } from './bindings';
import type { Box } from './piece-box';
import { Toys } from './toys';
import { World } from './world';

const SIDE = 12;
const SPACING_M = 0.05;

/** A small bumpy sheet, like a piece of a scan. */
function sheet(): RoomMesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let at = 0; at < SIDE * SIDE; at++) {
    const [x, z] = [at % SIDE, Math.floor(at / SIDE)];
    positions.push(x * SPACING_M, ((at * at) % 7) / 1000, z * SPACING_M);
    if (x > 0 && z > 0) indices.push(at, at - SIDE, at - 1, at - 1, at - SIDE, at - SIDE - 1);
  }
  return {
    type: 'mesh',
    id: 'warm-up',
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
  };
}

/** WebAssembly is compiled as it is first called. This takes that stall while loading, not in a frame. */
export function warmUp(havok: Havok): void {
  const world = new World(havok);
  world.room.setMeshes([sheet()]);
  world.room.finish();
  world.cast({ radius: SPACING_M, low: 0, high: SPACING_M }, [0.2, 0.2, 0.2], [0, -1, 0]);
  world.dispose();
}

/** The same for loose toys, which only a page has. */
export function warmUpToys(havok: Havok): void {
  const world = new World(havok);
  world.room.setMeshes([sheet()]);
  world.room.finish();
  const boxAt = (x: number, y: number): Box => ({ center: [x, y, 0.2], size: [0.1, 0.1, 0.1], yaw: 0 });
  world.setPieces([boxAt(0.4, 0.05)]);
  const toys = new Toys(world, [
    { kind: 'ball', ...boxAt(0.2, 0.05) },
    { kind: 'block', ...boxAt(0.3, 0.05) },
  ]);
  for (let step = 0; step < 3; step++)
    toys.step(0.01, { feet: [0.12, 0, 0.2], velocity: [1, 0, 0], crouching: false });
  toys.dispose();
  world.dispose();
}
