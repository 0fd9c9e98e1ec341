// Distances for inner loops, which make no garbage. A corner is a place in `at`: three times a vertex's number.

export function squaredToSegment(
  at: Float32Array,
  a: number,
  b: number,
  x: number,
  y: number,
  z: number,
): number {
  const edgeX = at[b] - at[a];
  const edgeY = at[b + 1] - at[a + 1];
  const edgeZ = at[b + 2] - at[a + 2];
  x -= at[a];
  y -= at[a + 1];
  z -= at[a + 2];
  const along = (x * edgeX + y * edgeY + z * edgeZ) / (edgeX * edgeX + edgeY * edgeY + edgeZ * edgeZ || 1);
  const share = along < 0 ? 0 : along > 1 ? 1 : along;
  x -= share * edgeX;
  y -= share * edgeY;
  z -= share * edgeZ;
  return x * x + y * y + z * z;
}

export function squaredToTriangle(
  at: Float32Array,
  a: number,
  b: number,
  c: number,
  x: number,
  y: number,
  z: number,
): number {
  const uX = at[b] - at[a];
  const uY = at[b + 1] - at[a + 1];
  const uZ = at[b + 2] - at[a + 2];
  const vX = at[c] - at[a];
  const vY = at[c + 1] - at[a + 1];
  const vZ = at[c + 2] - at[a + 2];
  const pX = x - at[a];
  const pY = y - at[a + 1];
  const pZ = z - at[a + 2];
  const uu = uX * uX + uY * uY + uZ * uZ;
  const uv = uX * vX + uY * vY + uZ * vZ;
  const vv = vX * vX + vY * vY + vZ * vZ;
  const pu = pX * uX + pY * uY + pZ * uZ;
  const pv = pX * vX + pY * vY + pZ * vZ;
  const u = (vv * pu - uv * pv) / (uu * vv - uv * uv);
  const v = (uu * pv - uv * pu) / (uu * vv - uv * uv);
  // A triangle with no area gives no numbers here, and is then measured by all its sides.
  let least = v >= 0 ? Infinity : squaredToSegment(at, a, b, x, y, z);
  if (!(u >= 0)) least = Math.min(least, squaredToSegment(at, a, c, x, y, z));
  if (!(u + v <= 1)) least = Math.min(least, squaredToSegment(at, b, c, x, y, z));
  if (least < Infinity) return least;
  const offX = pX - u * uX - v * vX;
  const offY = pY - u * uY - v * vY;
  const offZ = pZ - u * uZ - v * vZ;
  return offX * offX + offY * offY + offZ * offZ;
}

export function squaredBetween(at: Float32Array, a: number, b: number): number {
  const x = at[a] - at[b];
  const y = at[a + 1] - at[b + 1];
  const z = at[a + 2] - at[b + 2];
  return x * x + y * y + z * z;
}
