import { turnByYaw } from '../../math/pose';
import { dot, normalize, raise, scale, subtract, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isLineClear } from '../../survey/queries/raycast';
import type { Box, Survey } from '../../survey/types';
import { approach, smooth } from '../draw/ease';
import { setUniform } from '../draw/material';

/** Further than anything in a room. */
export const UNCUT_M = 10_000;
/** Under any ceiling, and over any piece. */
export const WALL_HEIGHT_M = 1.95;
const OVER_HERO_M = 0.45;
/** A hero this little below a floor counts as on its storey, and a floor this near a lower one is a step in it. */
const STOREY_MARGIN_M = 0.3;
/** What stands this near the walls on the eye's side is cut down to about a desk's height, on a slope. */
const NEAR_SIDE = { depthM: 0.7, heightM: 0.85, slope: 2, overHeroM: 0.12 };
const CLEAR_OF_EYE_M = 0.6;
const PEEPHOLE_M = 0.36;
const LAG_S = 0.12;

/** The floor of the storey that a height is in. */
export function floorUnder(survey: Survey, y: number): number {
  const floors = survey.floors.map((floor) => floor.y);
  return floors.findLast((floor) => floor <= y + STOREY_MARGIN_M) ?? floors[0] ?? survey.bounds.min[1];
}

/** The height above which the house is cut away while the hero is at a height. */
export const cutHeightOver = (survey: Survey, y: number): number =>
  Math.max(floorUnder(survey, y) + WALL_HEIGHT_M, y + OVER_HERO_M);

/** What is cut from the doll's house: all above the storey in play, the tops of its near sides, and a peephole to a hidden hero. */
export class Cutaway {
  readonly uniforms = {
    cut: [UNCUT_M, 0, UNCUT_M, 0],
    nearSideX: [0, 0, 0, 0],
    nearSideZ: [0, 0, 0, 0],
    /** How far below `cut.z` their planes have come where they reach the walls. */
    nearSideDrop: [NEAR_SIDE.slope * NEAR_SIDE.depthM, 0, 0, 0],
    peephole: [0, 0, 0, 0],
  };

  get height(): number {
    return this.uniforms.cut[0];
  }

  get floorY(): number {
    return this.uniforms.cut[1];
  }

  /** Shows the storey that holds a height. From inside, as when walking, the ceiling stays. */
  showStorey(survey: Survey | null, y: number, isInside: boolean, elapsedS: number): void {
    const { cut } = this.uniforms;
    cut[1] = survey ? floorUnder(survey, y) : 0;
    const glide = (from: number, to: number): number => {
      if (!survey || isInside) return UNCUT_M;
      return from === UNCUT_M ? to : from + (to - from) * approach(elapsedS, LAG_S);
    };
    cut[0] = glide(cut[0], survey ? cutHeightOver(survey, y) : UNCUT_M);
    cut[2] = glide(cut[2], Math.max(cut[1] + NEAR_SIDE.heightM, y + NEAR_SIDE.overHeroM));
  }

  /** Lowers each side of the room as far as the eye looks in over it. Each is a plane that gives a height. */
  lowerNearSides({ center, size, yaw }: Box, eye: Vec3, focus: Vec3): void {
    const { cut, nearSideX, nearSideZ } = this.uniforms;
    const toEye = normalize(subtract([eye[0], focus[1], eye[2]], focus));
    for (const [side, axis, length] of [
      [nearSideX, [1, 0, 0], size[0]],
      [nearSideZ, [0, 0, 1], size[2]],
    ] as const) {
      const along = turnByYaw([...axis], yaw);
      const outwards = scale(along, dot(along, toEye) < 0 ? -1 : 1);
      const start = dot(center, outwards) + length / 2 - Math.min(NEAR_SIDE.depthM, length / 4);
      const lowered = smooth(dot(outwards, toEye) / 0.35) * smooth(1 + (dot(eye, outwards) - start) / 0.5);
      const height = cut[2] + 2 * WALL_HEIGHT_M * (1 - lowered);
      setUniform(side, scale(outwards, -NEAR_SIDE.slope), height + NEAR_SIDE.slope * start);
    }
  }

  showHero(survey: Survey | null, feet: Vec3 | null, eye: Vec3, elapsedS: number): void {
    const { cut, peephole } = this.uniforms;
    // Never so far as to reach the ground that the hero stands on.
    cut[3] = feet ? Math.min(CLEAR_OF_EYE_M, 0.8 * (eye[1] - feet[1])) : 0;
    if (!survey || !feet) return setUniform(peephole, eye, 0);
    const middle = raise(feet, BODY.crouchedHeightM - 0.02);
    const target = isLineClear(survey, middle, eye) ? 0 : PEEPHOLE_M;
    const radius = peephole[3] + (target - peephole[3]) * approach(elapsedS, LAG_S);
    setUniform(peephole, middle, target === 0 && radius < 0.01 ? 0 : radius);
  }
}
