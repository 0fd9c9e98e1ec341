// Math.sin and its kin differ in their last bits between JavaScript engines, which would make a
// proof drift. These use only + - * / and sqrt, which every engine rounds alike. Angles are degrees.

const RADIANS_PER_DEGREE = Math.PI / 180;
const SERIES_TERMS = 11;

/** The same angle, in [-180, 180). */
export function wrapDegrees(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

function sumSine(degrees: number): number {
  let angle = wrapDegrees(degrees);
  if (Math.abs(angle) > 90) angle = Math.sign(angle) * 180 - angle;
  if (Math.abs(angle) === 90) return Math.sign(angle);
  const x = angle * RADIANS_PER_DEGREE;
  let sum = 1;
  for (let n = 2 * SERIES_TERMS; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

/** The series is slow, and most angles are asked for many times in a row. */
const REMEMBERED = 256;
const lastAngles = new Float64Array(REMEMBERED).fill(NaN);
const lastSines = new Float64Array(REMEMBERED);

export function sinDeg(degrees: number): number {
  if (degrees === 0) return degrees;
  const slot = (degrees * 37.3) & (REMEMBERED - 1);
  if (lastAngles[slot] !== degrees) {
    lastAngles[slot] = degrees;
    lastSines[slot] = sumSine(degrees);
  }
  return lastSines[slot];
}

export function cosDeg(degrees: number): number {
  return sinDeg(degrees + 90);
}

/** For a ratio in [0, 1]. Halving the angle twice makes the series converge quickly. */
function atanDeg(ratio: number): number {
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const x = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let n = 2 * SERIES_TERMS + 1; n > 0; n -= 2) sum = 1 / n - sum * x * x;
  return (4 * x * sum) / RADIANS_PER_DEGREE;
}

/** A ratio and its angle. A stick is held the same way for many steps. */
const lastAtan = new Float64Array(2);

export function atan2Deg(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  const across = Math.abs(x);
  const up = Math.abs(y);
  const ratio = up <= across ? up / across : across / up;
  if (ratio !== lastAtan[0]) {
    lastAtan[0] = ratio;
    lastAtan[1] = atanDeg(ratio);
  }
  const acute = up <= across ? lastAtan[1] : 90 - lastAtan[1];
  const angle = x < 0 ? 180 - acute : acute;
  return y < 0 ? -angle : angle;
}
