import { turnByYaw } from '../../math/pose';
import { dot, subtract, type Vec3 } from '../../math/vector';
import { mergeMeshes } from '../../room/geometry';
import type { Room } from '../../room/room';
import type { SkinImage, SkinPatch } from '../../room/skin';
import { solidMeshes } from '../../room/solid';
import { findFloors } from '../../survey/floor/floors';
import { measureTriangles, vectorAt, type Mesh } from '../../survey/mesh/triangles';
import type { Box } from '../../survey/types';
import { lookDirection } from '../cameras/viewpoint';
import { solidBoxes, standUp } from '../modelling/boxes';
import { Builder } from '../modelling/drawable';
import { buildFurniture } from '../modelling/furniture';
import { boxRound } from '../modelling/room-box';
import { schemeFor, type Scheme } from '../modelling/tints';
import { WALL_HEIGHT_M } from '../room/cutaway';
import { Plan, WALL } from './plan';
import { Raster } from './raster';

/** In pixels. It is shown at under half this size, which smooths its edges. */
export const PORTRAIT = { width: 360, height: 260 };
const VIEW = { yaw: 40, pitch: -38, fill: 0.94 };
const ON_FLOOR_M = 0.06;
/** Walls in the nearer half of the picture are cut down to this. */
const NEAR_WALLS_M = 0.8;
/** Drawing pauses after this many triangles, so that the page goes on. */
const TRIANGLES_AT_A_TIME = 8000;
/** A pixel is darkened where what lies this many pixels away is nearer by this much. */
const OUTLINE = { pixels: 2, stepM: 0.18, keeps: 0.78 };

/** A picture's pixels, which may be fewer than it has. Null if it cannot be decoded. */
export type Decode = (image: SkinImage) => Promise<Pick<ImageData, 'data' | 'width' | 'height'> | null>;

/** Red, green and blue from 0 to 1, at a point of a triangle. `mixed` blends a number of its corners. */
type Coloring = (
  point: Vec3,
  normal: Vec3,
  mixed: (values: ArrayLike<number>, size: number, part: number) => number,
) => readonly number[];

/** Looks into one storey of a room from above a corner, without perspective. */
class Easel {
  readonly raster = new Raster(PORTRAIT.width, PORTRAIT.height);
  private readonly axes: Vec3[];
  private readonly middle: Vec3;
  private readonly pixelsPerM: number;

  constructor(
    { center, size, yaw }: Box,
    private readonly floorY: number,
    private readonly plan: Plan,
  ) {
    const turned = yaw + VIEW.yaw;
    this.axes = [
      lookDirection(turned - 90, 0),
      lookDirection(turned, VIEW.pitch - 90),
      lookDirection(turned, VIEW.pitch),
    ];
    const halves = [
      turnByYaw([size[0] / 2, 0, 0], yaw),
      turnByYaw([0, 0, size[2] / 2], yaw),
      [0, WALL_HEIGHT_M / 2, 0] as Vec3,
    ];
    const reach = (axis: Vec3): number => halves.reduce((sum, half) => sum + Math.abs(dot(half, axis)), 0);
    this.middle = [center[0], floorY + WALL_HEIGHT_M / 2, center[2]];
    this.pixelsPerM =
      (VIEW.fill / 2) * Math.min(PORTRAIT.width / reach(this.axes[0]), PORTRAIT.height / reach(this.axes[1]));
  }

  /** `shading` is how strongly the light models it, 0 to 1. */
  async draw(mesh: Mesh, shading: number, colorAt: Coloring): Promise<void> {
    const { positions, indices, normals, count } = measureTriangles(mesh);
    for (let triangle = 0; triangle < count; triangle++) {
      if (triangle % TRIANGLES_AT_A_TIME === 0) await new Promise((resolve) => setTimeout(resolve));
      const normal = vectorAt(normals, triangle);
      if (dot(normal, this.axes[2]) >= 0) continue;
      const [a, b, c] = indices.subarray(3 * triangle, 3 * triangle + 3);
      const light = 255 * (1 - shading * (0.17 - 0.17 * normal[1] - 0.12 * dot(normal, this.axes[0])));
      const corners = [a, b, c].map((vertex) => this.project(vectorAt(positions, vertex)));
      this.raster.fill(corners, (u, v) => {
        const mixed = (values: ArrayLike<number>, size: number, part: number): number =>
          u * values[size * a + part] + v * values[size * b + part] + (1 - u - v) * values[size * c + part];
        const point: Vec3 = [mixed(positions, 3, 0), mixed(positions, 3, 1), mixed(positions, 3, 2)];
        if (this.isCutAway(point)) return null;
        const [red, green, blue] = colorAt(point, normal, mixed);
        return [light * red, light * green, (0.2 * 255 + 0.8 * light) * blue, 255];
      });
    }
  }

  /** Darkens what lies just behind an edge, which parts one thing from the next. */
  outline(): void {
    const { pixels, depths, width } = this.raster;
    const steps = [-1, 1, -width, width].map((step) => step * OUTLINE.pixels);
    depths.forEach((depth, pixel) => {
      if (!steps.some((step) => depths[pixel + step] < depth - OUTLINE.stepM)) return;
      for (let part = 0; part < 3; part++) pixels[4 * pixel + part] *= OUTLINE.keeps;
    });
  }

  private isCutAway(point: Vec3): boolean {
    const height = point[1] - this.floorY;
    if (height > WALL_HEIGHT_M || height < -WALL_HEIGHT_M / 2) return true;
    const [x, , z] = subtract(point, this.middle);
    return height > NEAR_WALLS_M && dot([x, 0, z], this.axes[2]) < 0 && this.plan.at(point) === WALL;
  }

  private project(point: Vec3): Vec3 {
    const offset = subtract(point, this.middle);
    const [x, y, depth] = this.axes.map((axis) => dot(offset, axis));
    return [PORTRAIT.width / 2 + x * this.pixelsPerM, PORTRAIT.height / 2 + y * this.pixelsPerM, depth];
  }
}

async function drawSkin(easel: Easel, patch: SkinPatch, decode: Decode): Promise<void> {
  const { colors, texture } = patch;
  const image = texture && (await decode(texture.image));
  await easel.draw(patch, image ? 0.3 : 1, (_, __, mixed) => {
    const color = [0, 1, 2].map((part) => mixed(colors, 4, part) / 255);
    if (!image) return color;
    const texel = (part: number, size: number): number =>
      Math.floor((((mixed(texture.uvs, 2, part) % 1) + 1) % 1) * size);
    const first = 4 * (texel(0, image.width) + image.width * texel(1, image.height));
    return color.map((share, part) => (share * image.data[first + part]) / 255);
  });
}

async function drawModel(
  easel: Easel,
  room: Room,
  plan: Plan,
  floorY: number,
  colors: Scheme,
): Promise<void> {
  const [collision, boxes] = [solidMeshes(room), solidBoxes(room)];
  const furniture = [colors.wood, colors.couch, colors.chair, colors.cupboard];
  const bare = collision.filter(({ id }) => !boxes.some((box) => box.id === id));
  await easel.draw(mergeMeshes(bare), 1, (point, normal) => {
    if (point[1] < floorY + ON_FLOOR_M && normal[1] > 0.3) return colors.floor;
    const number = plan.at(point);
    return number > 0 ? furniture[number % furniture.length] : colors.wall;
  });
  const builder = new Builder();
  for (const box of boxes) buildFurniture(builder, standUp({ collision }, box, boxes), colors);
  const built = builder.build();
  await easel.draw(built, 1, (_, __, mixed) => [0, 1, 2].map((part) => mixed(built.paint, 4, part) / 255));
}

/** A small picture of a room, on a clear ground, made with no survey and no GPU. */
export async function drawPortrait(room: Room, decode: Decode): Promise<Raster> {
  const triangles = measureTriangles(mergeMeshes(solidMeshes(room)));
  const box = boxRound(triangles);
  const floorY = findFloors(triangles).floor?.y ?? box.center[1] - box.size[1] / 2;
  const plan = new Plan(triangles, floorY);
  const easel = new Easel(box, floorY, plan);
  if (room.skin?.length) for (const patch of room.skin) await drawSkin(easel, patch, decode);
  else await drawModel(easel, room, plan, floorY, schemeFor(box));
  easel.outline();
  return easel.raster;
}
