import { raise, type Vec3 } from '../../math/vector';
import { BODY, PERSON } from '../body-size';
import { FLOOR_STEP_M } from '../floor/floors';
import { isOverDrop } from '../queries/drop';
import { isOnFloor } from '../queries/floor';
import { spotPosition } from '../queries/ground';
import type { Survey } from '../types';
import { isAtEdge, spreadDistances } from './links';

const LATTICE_M = 0.25;
const FROM_DROP_M = 0.4;

/** Where a person's feet can be: the roomiest place on the player's own storey first. */
export function findPeople(
  survey: Pick<Survey, 'collision' | 'floor' | 'floors' | 'floorPlan' | 'ground'>,
): Vec3[] {
  const { ground, floor } = survey;
  const { links, headroom, column, width, cellSize } = ground;
  const room = new Float32Array(column.length);
  for (let spot = 0; spot < room.length; spot++) {
    const isFree = headroom[spot] >= PERSON.heightM && isOnFloor(survey, spot);
    room[spot] = !isFree ? -1 : isAtEdge(links, spot) ? 0 : Infinity;
  }
  spreadDistances(links, room);

  const lattice = Math.max(1, Math.round(LATTICE_M / cellSize));
  const roomiestByTile = new Map<string, number>();
  const leastRoom = (PERSON.radiusM - BODY.radiusM) / cellSize;
  for (let spot = 0; spot < room.length; spot++) {
    const [i, j] = [column[spot] % width, Math.floor(column[spot] / width)];
    if (room[spot] < leastRoom || (lattice > 2 && (i | j) & 1)) continue;
    const tile = `${Math.floor(i / lattice)} ${Math.floor(j / lattice)} ${ground.patch[spot]}`;
    if (room[spot] > room[roomiestByTile.get(tile) ?? spot] || !roomiestByTile.has(tile))
      roomiestByTile.set(tile, spot);
  }

  const isElsewhere = (spot: number): number =>
    floor && Math.abs(ground.y[spot] - floor.y) > FLOOR_STEP_M ? 1 : 0;
  return [...roomiestByTile.values()]
    .sort(
      (a, b) => isElsewhere(a) - isElsewhere(b) || ground.isAdded[a] - ground.isAdded[b] || room[b] - room[a],
    )
    .map((spot) => spotPosition(ground, spot))
    .filter((feet) => !isOverDrop(survey, raise(feet, FLOOR_STEP_M), FROM_DROP_M));
}
