import { turnByYaw, yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { flatLength, type Vec3 } from '../../math/vector';
import { fansOf, openEdges, rimsOf } from '../../survey/mesh/topology';
import { sliceUpright, vectorAt, type Triangles } from '../../survey/mesh/triangles';
import type { Survey } from '../../survey/types';

export type Pixel = [x: number, y: number];

/** The room from above, turned so that its longest wall is square to the page. */
export interface Projection {
  toPixel: (point: Vec3) => Pixel;
  pixelsPerMetre: number;
  size: Pixel;
}

/** What is drawn, from the player's floor. Walls are cut at the height of their eyes. */
export const STOREY_M = { below: 0.35, above: 2, cut: 1.5 };

export const isOnStorey = (point: Vec3, floorY: number): boolean =>
  point[1] > floorY - STOREY_M.below && point[1] < floorY + STOREY_M.above;

const SMALLEST_OUTLINE_PX2 = 30;
const SHORTEST_STROKE_PX = 2;

/** Fits what lies between two heights into a box of pixels. */
export function projectionOf(survey: Survey, [low, high]: [number, number], most: Pixel): Projection {
  const wall = survey.surfaces.find(({ kind }) => kind === 'wall');
  const turn = wall ? -wrapDegrees(4 * yawOf(wall.normal)) / 4 : 0;
  const [min, max] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (const { positions } of survey.collision) {
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const [x, y, z] = turnByYaw(vectorAt(positions, vertex), turn);
      if (y < low || y > high) continue;
      [min[0], min[1], max[0], max[1]] = [
        Math.min(min[0], x),
        Math.min(min[1], z),
        Math.max(max[0], x),
        Math.max(max[1], z),
      ];
    }
  }
  if (min[0] > max[0]) [min[0], min[1], max[0], max[1]] = [0, 0, 0, 0];
  const [width, depth] = [Math.max(1, max[0] - min[0]), Math.max(1, max[1] - min[1])];
  const pixelsPerMetre = Math.min(most[0] / width, most[1] / depth);
  const left = (most[0] - width * pixelsPerMetre) / 2;
  const toPixel = (point: Vec3): Pixel => {
    const [x, , z] = turnByYaw(point, turn);
    return [left + (x - min[0]) * pixelsPerMetre, (z - min[1]) * pixelsPerMetre];
  };
  return { toPixel, pixelsPerMetre, size: [most[0], Math.ceil(depth * pixelsPerMetre)] };
}

export const pixelText = (pixel: Pixel): string => pixel.map((value) => value.toFixed(1)).join(' ');

/** An SVG path round the chosen triangles. */
export function outlinePath(triangles: Triangles, chosen: number[], { toPixel }: Projection): string {
  const { positions } = triangles;
  const indices = Uint32Array.from(chosen.flatMap((triangle) => vectorAt(triangles.indices, triangle)));
  const mesh = { positions, indices };
  return rimsOf(indices, openEdges(mesh, fansOf(mesh)))
    .map((rim) => rim.map((edge) => toPixel(vectorAt(positions, indices[edge]))))
    .filter((loop) => areaOf(loop) >= SMALLEST_OUTLINE_PX2)
    .map((loop) => `M${loop.filter(isFarFromLast()).map(pixelText).join(' ')}Z`)
    .join('');
}

/** An SVG path along everything that stands at a height. */
export function slicePath(triangles: Triangles, y: number, { toPixel }: Projection): string {
  const strokes: string[] = [];
  sliceUpright(triangles, y, (fromX, fromZ, toX, toZ) => {
    strokes.push(`M${pixelText(toPixel([fromX, y, fromZ]))} ${pixelText(toPixel([toX, y, toZ]))}`);
  });
  return strokes.join('');
}

function areaOf(loop: Pixel[]): number {
  const twice = loop.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = loop[(at + 1) % loop.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

function isFarFromLast(): (pixel: Pixel) => boolean {
  let last: Pixel = [Infinity, Infinity];
  return (pixel) => {
    if (flatLength(pixel[0] - last[0], pixel[1] - last[1]) < SHORTEST_STROKE_PX) return false;
    last = pixel;
    return true;
  };
}
