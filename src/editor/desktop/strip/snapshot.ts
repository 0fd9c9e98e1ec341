import type { Course } from '../../../game/course';
import { kindsWithRole } from '../../../game/pieces/kinds';
import { turnByYaw } from '../../../math/pose';
import { add, raise, type Vec3 } from '../../../math/vector';
import type { Survey } from '../../../survey/types';
import { join } from '../../../view/modelling/drawable';
import { PALETTE } from '../../../view/palette';
import { faceOf } from '../../../view/pieces/looks';
import { Raster } from '../../../view/portrait/raster';
import type { RoomModel } from '../../../view/room/model';
import { EditCamera } from '../viewport/camera';

/** A small picture of a bare room, and the camera that took it. */
export interface Backdrop {
  pixels: Uint8ClampedArray<ArrayBuffer>;
  camera: EditCamera;
}

export const SNAPSHOT = { width: 320, height: 180 };
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const DRAWN_KINDS = kindsWithRole('stone', 'link', 'worked', 'hazard', 'barrier');

function toPixels(camera: EditCamera, point: Vec3): Vec3 {
  const [x, y, depth] = camera.toScreen(point);
  return [x * SNAPSHOT.width, y * SNAPSHOT.height, depth];
}

/** It pauses now and then, so that the view goes on. */
export async function backdropOf(survey: Survey, { house, box }: RoomModel): Promise<Backdrop> {
  // At this size glass is drawn as if it were clay.
  const { positions, normals, paint: clay, indices } = join(house.body, house.glass);
  const camera = new EditCamera();
  camera.aspect.value = SNAPSHOT.width / SNAPSHOT.height;
  camera.setRoom(survey, box);
  camera.zoom(0.85);
  const raster = new Raster(SNAPSHOT.width, SNAPSHOT.height);
  const vertex = (index: number): Vec3 => [
    positions[3 * index],
    positions[3 * index + 1],
    positions[3 * index + 2],
  ];
  for (let at = 0; at < indices.length; at += 3) {
    if (at % 12_000 === 0) await new Promise((resolve) => setTimeout(resolve));
    const [first, corners] = [indices[at], [0, 1, 2].map((corner) => vertex(indices[at + corner]))];
    if (!corners.some(camera.isShown)) continue;
    const light = 0.8 + 0.2 * normals[3 * first + 1] + 0.08 * normals[3 * first];
    const color = [
      light * clay[4 * first],
      light * clay[4 * first + 1],
      (0.3 + 0.7 * light) * clay[4 * first + 2],
      255,
    ];
    raster.fill(
      corners.map((corner) => toPixels(camera, corner)),
      () => color,
    );
  }
  return { pixels: raster.pixels, camera };
}

/** The room with a course over it: the bot's path, the platforms and the flag. */
export function drawSnapshot(
  pen: CanvasRenderingContext2D,
  { pixels, camera }: Backdrop,
  laid?: { course: Course; path: Vec3[] },
): void {
  pen.putImageData(new ImageData(pixels, SNAPSHOT.width), 0, 0);
  const trace = (points: Vec3[], stroke: string, width: number, inside?: string): void => {
    pen.beginPath();
    for (const [x, y] of points.map((point) => toPixels(camera, point))) pen.lineTo(x, y);
    if (inside) pen.closePath();
    Object.assign(pen, { strokeStyle: stroke, lineWidth: width, fillStyle: inside, lineJoin: 'round' });
    pen.stroke();
    if (inside) pen.fill();
  };
  if (!laid) return;
  trace(laid.path, PALETTE.grape, 2.5);
  for (const { kind, center, size, yaw } of laid.course.pieces) {
    const top = CORNERS.map(([x, z]) =>
      add(center, turnByYaw([(x * size[0]) / 2, 0, (z * size[2]) / 2], yaw)),
    );
    if (DRAWN_KINDS.includes(kind)) trace(top, PALETTE.ink, 2.5, PALETTE[faceOf(kind).color]);
    if (kind !== 'goal') continue;
    const tip = add(center, turnByYaw([0.45, 0.45, 0], camera.viewpoint.value.yaw));
    trace(
      [raise(center, -size[1] / 2), raise(center, 0.7), tip, raise(center, 0.25)],
      PALETTE.ink,
      3,
      PALETTE.coral,
    );
  }
}
