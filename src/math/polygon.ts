import type { Vec3 } from './vector';

/** The corners of a shape on the floor. */
export type Polygon = [x: number, z: number][];

/** Whether a point is over the shape, at any height. */
export function isOverPolygon([x, , z]: Vec3, corners: Polygon): boolean {
  const crossings = corners.filter(([ax, az], index) => {
    const [bx, bz] = corners[(index + 1) % corners.length];
    return az > z !== bz > z && x < ax + ((z - az) * (bx - ax)) / (bz - az);
  });
  return crossings.length % 2 === 1;
}
