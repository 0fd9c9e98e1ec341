import { turnByYaw } from '../../math/pose';
import { cosDeg, sinDeg } from '../../math/trig';
import { dot, scale, type Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import { cellKey, type RoomSignature } from './signature';

const LEVEL_NORMAL_Y = 0.85;
const UPRIGHT_NORMAL_Y = 0.4;
/** Samples stand for the same surface only if their normals are within about 40°. */
const SAME_FACING_COSINE = 0.75;

export interface Sample {
  point: Vec3;
  normal: Vec3;
  area: number;
}

/** Both scans know which way is up, so they differ by a turn about Y and then a shift. */
export interface Move {
  yaw: number;
  shift: Vec3;
}

export const isLevel = ({ normal }: Sample): boolean => Math.abs(normal[1]) > LEVEL_NORMAL_Y;
export const isUpright = ({ normal }: Sample): boolean => Math.abs(normal[1]) < UPRIGHT_NORMAL_Y;

export function mover({ yaw, shift }: Move): (sample: Sample) => Sample {
  const [sin, cos] = [sinDeg(yaw), cosDeg(yaw)];
  return ({ point: p, normal: n, area }) => ({
    point: [p[0] * cos + p[2] * sin + shift[0], p[1] + shift[1], p[2] * cos - p[0] * sin + shift[2]],
    normal: [n[0] * cos + n[2] * sin, n[1], n[2] * cos - n[0] * sin],
    area,
  });
}

export const inverse = ({ yaw, shift }: Move): Move => ({
  yaw: -yaw,
  shift: turnByYaw(scale(shift, -1), -yaw),
});

export const areaOf = (samples: Sample[]): number => samples.reduce((sum, { area }) => sum + area, 0);

/** At most `count` items, from all along the list. */
export function spreadOver<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => number): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function cloudOf({ points, normals, areas, spacing }: RoomSignature): Cloud {
  const samples = Array.from(areas, (area, at) => ({
    point: vertexAt(points, at),
    normal: vertexAt(normals, at),
    area,
  }));
  return new Cloud(samples, spacing);
}

/** Samples of a room, indexed by place. */
export class Cloud {
  readonly area: number;
  /** How far `nearest` looks. */
  private readonly reach: number;
  private readonly cells: Map<number, Sample[]>;
  private readonly columns: Map<number, Sample[]>;

  constructor(
    readonly samples: Sample[],
    readonly spacing: number,
  ) {
    this.area = areaOf(samples);
    this.reach = 1.5 * spacing;
    const cellOf = (value: number): number => Math.floor(value / (2 * this.reach));
    this.cells = groupBy(this.samples, ({ point }) =>
      cellKey(cellOf(point[0]), cellOf(point[1]), cellOf(point[2])),
    );
    this.columns = groupBy(this.samples.filter(isLevel), ({ point }) => this.columnKey(point));
  }

  /** The nearest sample within reach that faces the same way. */
  nearest({ point, normal }: Sample): Sample | undefined {
    const { reach } = this;
    const [x, y, z] = point;
    const firstCell = (value: number): number => Math.floor((value - reach) / (2 * reach));
    const [left, bottom, back] = [firstCell(x), firstCell(y), firstCell(z)];
    let nearest: Sample | undefined;
    let leastSquared = reach * reach;
    for (let corner = 0; corner < 8; corner++) {
      const cell = this.cells.get(
        cellKey(left + (corner & 1), bottom + ((corner >> 1) & 1), back + (corner >> 2)),
      );
      if (!cell) continue;
      for (const sample of cell) {
        const dx = sample.point[0] - x;
        const dy = sample.point[1] - y;
        const dz = sample.point[2] - z;
        const squared = dx * dx + dy * dy + dz * dz;
        if (squared >= leastSquared || dot(sample.normal, normal) < SAME_FACING_COSINE) continue;
        nearest = sample;
        leastSquared = squared;
      }
    }
    return nearest;
  }

  /** The level samples straight above and below a point. */
  levelsAt(point: Vec3): Sample[] {
    return this.columns.get(this.columnKey(point)) ?? [];
  }

  private columnKey([x, , z]: Vec3): number {
    return cellKey(Math.floor(x / this.spacing), 0, Math.floor(z / this.spacing));
  }
}
