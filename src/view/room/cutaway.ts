import { raise, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isLineClear } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import { approach } from '../draw/ease';
import { setUniform } from '../draw/material';

/** Further than anything in a room. */
export const UNCUT_M = 10_000;
/** Under any ceiling, and over any piece. */
export const WALL_HEIGHT_M = 1.95;
const OVER_HERO_M = 0.45;
/** A hero this little below a floor counts as on its storey, and a floor this near a lower one is a step in it. */
const STOREY_MARGIN_M = 0.3;
const PEEPHOLE_M = 0.36;
const LAG_S = 0.12;

/** The floor of the storey that a height is in. */
export function floorUnder(survey: Survey, y: number): number {
  const floors = survey.floors.map((floor) => floor.y);
  return floors.findLast((floor) => floor <= y + STOREY_MARGIN_M) ?? floors[0] ?? survey.bounds.min[1];
}

/** What is cut from the doll's house: all above the storey in play, and a peephole to a hidden hero. */
export class Cutaway {
  readonly uniforms = { cut: [UNCUT_M, 0, 0, 0], peephole: [0, 0, 0, 0] };

  get height(): number {
    return this.uniforms.cut[0];
  }

  /** Shows the storey that holds a height. From inside, as when walking, the ceiling stays. */
  showStorey(survey: Survey | null, y: number, isInside: boolean, elapsedS: number): void {
    const { cut } = this.uniforms;
    cut[1] = survey ? floorUnder(survey, y) : 0;
    const target = survey && !isInside ? Math.max(cut[1] + WALL_HEIGHT_M, y + OVER_HERO_M) : UNCUT_M;
    const isFar = Math.max(target, cut[0]) === UNCUT_M;
    cut[0] = isFar ? target : cut[0] + (target - cut[0]) * approach(elapsedS, LAG_S);
  }

  showHero(survey: Survey | null, feet: Vec3 | null, eye: Vec3, elapsedS: number): void {
    const { peephole } = this.uniforms;
    if (!survey || !feet) return setUniform(peephole, eye, 0);
    const middle = raise(feet, BODY.crouchedHeightM - 0.02);
    const target = isLineClear(survey, middle, eye) ? 0 : PEEPHOLE_M;
    const radius = peephole[3] + (target - peephole[3]) * approach(elapsedS, LAG_S);
    setUniform(peephole, middle, target === 0 && radius < 0.01 ? 0 : radius);
  }
}
