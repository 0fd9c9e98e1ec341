// What makes bare planes read as a house: thick outer walls, a kerb under each, and glass where one is torn.
import { yawOf, yawRotation, type Pose } from '../../math/pose';
import { addScaled, clamp, scale, type Vec3 } from '../../math/vector';
import { flipWinding } from '../../room/geometry';
import { measureTriangles, vectorAt } from '../../survey/mesh/triangles';
import { DOWN, raycast, type RayHit } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import { pick, type Builder, type Drawable } from './drawable';
import { MOST_MOVE_M } from './flatten';
import { SECTION, type Scheme } from './tints';
import type { Torn } from './torn';
import { alongWall, hasRoomBehind, KERB_M, offWall, pointOnWall, type Wall } from './walls';

const THICKNESS_M = { usual: 0.09, least: 0.04, inner: 0.017 };
const KERB_STEP_M = 0.1;
/** A kerb runs wherever the wall, or furniture this near it, stops the hero. */
const BEFORE_KERB_M = 1;
/** Two walls whose ends are this near meet in a corner. */
const CORNER_M = 0.25;
/** A wall between rooms has a kerb where it is this near its plane. */
const ON_PLANE_M = 0.008;
/** A pane stands outside its wall, or it would show as a stripe in the wall's cap. */
const PANE_BEHIND_M = 0.12;
const WHOLE_WALL_SHARE = 0.85;
const PANE_CLEARNESS = { outer: 0.14, inner: 0.35 };

const frameOn = (wall: Wall, along: number, y: number): Pose => ({
  position: pointOnWall(wall, along, y),
  rotation: yawRotation(yawOf(wall.normal) + 180),
});

/** The outsides of the walls that have no room behind them. They follow each wall round its holes and recesses. */
export function outerFaces(survey: Survey, walls: Wall[], wallTriangles: Drawable): Drawable {
  const { centers } = measureTriangles(wallTriangles);
  const wallOfVertex = ({ parts }: Drawable, vertex: number): Wall | undefined =>
    walls[parts[4 * vertex] - 1];
  const faces = pick(wallTriangles, (triangle) => {
    const wall = wallOfVertex(wallTriangles, wallTriangles.indices[3 * triangle]);
    const center = vectorAt(centers, triangle);
    return (
      !!wall &&
      !hasRoomBehind(survey, wall, [center[0], Math.max(center[1], wall.floorY + KERB_M), center[2]])
    );
  });
  for (let vertex = 0; vertex < faces.positions.length / 3; vertex++) {
    const wall = wallOfVertex(faces, vertex)!;
    const at = vectorAt(faces.positions, vertex);
    const back = Math.max(THICKNESS_M.usual + offWall(wall, at), THICKNESS_M.least);
    faces.positions.set(addScaled(at, wall.normal, -back), 3 * vertex);
    faces.normals.set(scale(wall.normal, -1), 3 * vertex);
    faces.paint[4 * vertex + 3] = 0;
    faces.parts[4 * vertex + 1] = 255;
  }
  return { ...faces, indices: flipWinding(faces.indices) };
}

/** How thick the kerb is at a place along a wall: as the wall where it is outermost, thin between rooms, and 0 in a gap. */
function kerbAt(survey: Survey, wall: Wall, along: number): number {
  const at = pointOnWall(wall, along, wall.floorY + KERB_M / 2);
  const meets = (fromM: number, reachM: number): RayHit | null =>
    raycast(survey, addScaled(at, wall.normal, fromM), scale(wall.normal, -1), reachM);
  if (hasRoomBehind(survey, wall, at)) return meets(ON_PLANE_M, 2 * ON_PLANE_M) ? THICKNESS_M.inner : 0;
  const isRecessed = meets(-THICKNESS_M.usual, BEFORE_KERB_M)?.isFront;
  const hasFloor = [CORNER_M, BEFORE_KERB_M].some((offM) =>
    raycast(survey, addScaled(at, wall.normal, offM), DOWN, 2 * KERB_M),
  );
  const isStopped = meets(BEFORE_KERB_M, BEFORE_KERB_M + THICKNESS_M.least) !== null;
  return !isRecessed && hasFloor && (wall.isOuter || isStopped) ? THICKNESS_M.usual + 0.01 : 0;
}

/** Where a kerb ends, at the `way` end of its wall: at the next wall, and past it if that closes a corner of the house. */
function kerbEnd(walls: Wall[], wall: Wall, way: -1 | 1, depth: number): number {
  const along = way < 0 ? wall.from : wall.to;
  const end = pointOnWall(wall, along, wall.floorY);
  for (const other of walls) {
    const [facing, onOther] = [alongWall(wall, other.normal), alongWall(other, end)];
    const toOther = -offWall(other, end) / facing;
    const meets =
      onOther > other.from - CORNER_M && onOther < other.to + CORNER_M && other.floorY === wall.floorY;
    if (meets && Math.abs(facing) > 0.5 && Math.abs(toOther) < CORNER_M)
      return along + toOther + (way * facing < 0 && other.isOuter ? way * depth : 0);
  }
  return along;
}

/** How far behind its plane the foot of a wall lies at most. A kerb that stood before it would show as a stain. */
function setBackOf(survey: Survey, wall: Wall, alongs: number[]): number {
  const behind = alongs.map((along) => {
    const from = pointOnWall(wall, along, wall.floorY + KERB_M, KERB_M);
    const hit = raycast(survey, from, scale(wall.normal, -1), KERB_M + THICKNESS_M.usual);
    return hit ? hit.distance - KERB_M + MOST_MOVE_M.anyWay / 2 : 0;
  });
  return Math.max(0, ...behind);
}

/** A low, straight edge along each wall, which also covers the ragged end of the floor. */
export function buildKerbs(builder: Builder, survey: Survey, walls: Wall[]): void {
  for (const wall of walls) {
    const steps = Math.ceil((wall.to - wall.from) / KERB_STEP_M);
    const alongAt = (step: number): number => wall.from + ((wall.to - wall.from) * step) / steps;
    // A scan's corners are round, so the ends take after the wall a little way in.
    const inset = Math.min(CORNER_M, (wall.to - wall.from) / 2);
    const depths = Array.from({ length: steps }, (_, step) =>
      kerbAt(survey, wall, clamp(alongAt(step + 0.5), wall.from + inset, wall.to - inset)),
    );
    const setBack = setBackOf(
      survey,
      wall,
      depths.map((_, step) => alongAt(step + 0.5)),
    );
    for (let step = 1, start = 0; step <= steps; step++) {
      const depth = depths[start];
      if (depths[step] === depth) continue;
      const from = start === 0 ? kerbEnd(walls, wall, -1, depth) : alongAt(start);
      const to = step === steps ? kerbEnd(walls, wall, 1, depth) : alongAt(step);
      const frame = frameOn(wall, (from + to) / 2, wall.floorY);
      const thick = Math.max(depth - setBack, Math.min(depth, THICKNESS_M.least));
      if (depth > 0 && to > from)
        builder.box(frame, [0, 0.004, thick / 2 - depth - 0.002], [to - from, 2 * KERB_M, thick], SECTION);
      start = step;
    }
  }
}

/** A pane behind each wall that the scanner saw only in patches. */
export function buildPanes(
  glass: Builder,
  walls: Wall[],
  { frayedWalls, isFloorFrayed }: Torn,
  colors: Scheme,
): void {
  walls.forEach((wall, at) => {
    const hasGaps = isFloorFrayed && wall.isOuter && wall.seen < WHOLE_WALL_SHARE;
    if (!hasGaps && !frayedWalls.has(at + 1)) return;
    glass.wall = at + 1;
    const corner = (along: number, y: number): Vec3 =>
      pointOnWall(wall, along, y, wall.isOuter ? -PANE_BEHIND_M : 0);
    const { floorY, topY } = wall;
    const [from, to] = wall.isOuter
      ? [wall.from - PANE_BEHIND_M, wall.to + PANE_BEHIND_M]
      : [wall.from, wall.to];
    const corners = [corner(from, floorY), corner(to, floorY), corner(to, topY), corner(from, topY)];
    // An outline would scratch a wall that is still drawn.
    const sides = corners.map(() => frayedWalls.get(at + 1) === true);
    const clearness = wall.isOuter ? PANE_CLEARNESS.outer : PANE_CLEARNESS.inner;
    glass.face(corners, wall.normal, colors.wall, clearness).line(sides);
    if (!wall.isOuter)
      glass.face(corners.reverse(), scale(wall.normal, -1), colors.wall, clearness).line(sides);
  });
  glass.wall = 0;
}
