import { raise, type Vec3 } from '../../math/vector';
import { BODY, PERSON } from '../body-size';
import { FLOOR_STEP_M } from '../floor/floors';
import { isOverDrop } from '../queries/drop';
import { isOnFloor } from '../queries/floor';
import { spotPosition } from '../queries/ground';
import type { Ground, Survey } from '../types';
import { isAtEdge, spreadDistances } from './links';

const LATTICE_M = 0.25;
const FROM_DROP_M = 0.4;

type Mapped = Pick<Survey, 'collision' | 'floor' | 'floors' | 'floorPlan' | 'ground'>;

/** Where a person's feet can be: the roomiest place on the player's own storey first. */
export function findPeople(survey: Mapped): Vec3[] {
  const { ground, floor } = survey;
  const room = roomRound(survey);
  const isElsewhere = (spot: number): number =>
    floor && Math.abs(ground.y[spot] - floor.y) > FLOOR_STEP_M ? 1 : 0;
  return roomiestInTiles(ground, room)
    .sort(
      (a, b) => isElsewhere(a) - isElsewhere(b) || ground.isAdded[a] - ground.isAdded[b] || room[b] - room[a],
    )
    .map((spot) => spotPosition(ground, spot))
    .filter((feet) => !isOverDrop(survey, raise(feet, FLOOR_STEP_M), FROM_DROP_M));
}

/** For each spot, how many cells it is from where no person can stand. */
function roomRound(survey: Mapped): Float32Array {
  const { links, headroom } = survey.ground;
  const room = new Float32Array(headroom.length);
  for (let spot = 0; spot < room.length; spot++) {
    const isFree = headroom[spot] >= PERSON.heightM && isOnFloor(survey, spot);
    room[spot] = !isFree ? -1 : isAtEdge(links, spot) ? 0 : Infinity;
  }
  spreadDistances(links, room);
  return room;
}

function roomiestInTiles({ column, patch, patches, width, cellSize }: Ground, room: Float32Array): number[] {
  const lattice = Math.max(1, Math.round(LATTICE_M / cellSize));
  const leastRoom = (PERSON.radiusM - BODY.radiusM) / cellSize;
  const roomiest = new Map<number, number>();
  for (let spot = 0; spot < room.length; spot++) {
    if (room[spot] < leastRoom) continue;
    const i = column[spot] % width;
    const j = (column[spot] - i) / width;
    if (lattice > 2 && (i | j) & 1) continue;
    const tile = (Math.floor(i / lattice) + Math.floor(j / lattice) * width) * patches.length + patch[spot];
    const best = roomiest.get(tile);
    if (best === undefined || room[spot] > room[best]) roomiest.set(tile, spot);
  }
  return [...roomiest.values()];
}
