import type { Triangles } from '../../geometry';
import type { Convention } from '../convention';
import { probeMeshes } from './probe';
import { stanceOf } from './stance';
import { guessUnit } from './unit';
import { guessUp } from './up';
import { isInsideOut, turnedInsideOut } from './winding';

/** Works out from the shape of a scan what its file does not say, and what is not `known`. */
export function guessConvention(
  meshes: Triangles[],
  known: Partial<Convention>,
): Convention & { insideOut: boolean } {
  const asWritten = probeMeshes(meshes);
  const insideOut = isInsideOut(asWritten);
  const probe = insideOut ? turnedInsideOut(asWritten) : asWritten;
  const up = known.up ?? guessUp({ y: stanceOf(probe, 'y'), z: stanceOf(probe, 'z') }, known.unit);
  return { up, unit: known.unit ?? guessUnit(stanceOf(probe, up)), insideOut };
}
