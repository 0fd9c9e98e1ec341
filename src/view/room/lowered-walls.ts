import type { Vec3 } from '../../math/vector';
import { approach } from '../draw/ease';
import { alongWall, KERB_M, MOST_WALLS, offWall, type Wall } from '../modelling/walls';

const LAG_S = 0.1;
/** An inner wall goes down when the line of sight passes this near to it. */
const BESIDE_SIGHT_M = 1;
/** A wall whose floor is this near the storey's belongs to it. */
const SAME_STOREY_M = 1;

/** An outer wall is in the way when the eye is outside it, and an inner one when it stands between the eye and the focus. */
export function isInTheWay(wall: Wall, eye: Vec3, focus: Vec3): boolean {
  const [eyeOff, focusOff] = [offWall(wall, eye), offWall(wall, focus)];
  if (wall.isOuter && eyeOff < 0) return true;
  if (eyeOff < 0 === focusOff < 0) return false;
  const from = alongWall(wall, focus);
  const crossing = from + ((alongWall(wall, eye) - from) * focusOff) / (focusOff - eyeOff);
  return crossing > wall.from - BESIDE_SIGHT_M && crossing < wall.to + BESIDE_SIGHT_M;
}

/** Slides the doll's house's walls down to their kerbs while they are in the way, and up again afterwards. */
export class LoweredWalls {
  /** The height that each wall stands to, by its number. */
  readonly uniforms = { wallHeights: new Array<number>(MOST_WALLS + 1).fill(0) };
  private readonly lowered = new Float32Array(MOST_WALLS);
  private walls: Wall[] = [];

  /** `floorY` is the floor in play, and `cutY` the height at which the house is cut. With no focus, every wall stands. */
  update(walls: Wall[], floorY: number, cutY: number, eye: Vec3, focus: Vec3 | null, elapsedS: number): void {
    const { lowered, uniforms } = this;
    const share = walls === this.walls && focus ? approach(elapsedS, LAG_S) : 1;
    this.walls = walls;
    for (let at = 0; at < walls.length; at++) {
      const wall = walls[at];
      lowered[at] += (Number(focus !== null && isInTheWay(wall, eye, focus)) - lowered[at]) * share;
      const kerbY = KERB_M + (Math.abs(wall.floorY - floorY) < SAME_STOREY_M ? wall.floorY : floorY);
      uniforms.wallHeights[at + 1] = cutY + (kerbY - cutY) * lowered[at];
    }
  }
}
