// Follows a material's wires, from its UsdPreviewSurface back to a colour or a picture.
import type { Vec3 } from '../../../math/vector';
import { linearToSrgb, uvPlacer, type Uv } from '../colors/paint';
import type { Prim } from './prim';
import type { Stage } from './stage';

const LONGEST_WIRE = 20;

export interface UsdMaterial {
  /** sRGB. */
  color?: Vec3;
  texture?: { file: string; uvName?: string; place: (uv: Uv) => Uv };
}

/** The material that is bound to a prim, or to the nearest of its ancestors that has one. */
export function materialOf(prim: Prim, stage: Stage): UsdMaterial | undefined {
  let material: Prim | undefined;
  for (let holder: Prim | undefined = prim; holder && !material; holder = holder.parent)
    material = stage.prims.get(
      holder.target('material:binding') ?? holder.target('material:binding:preview') ?? '',
    );
  if (!material) return undefined;

  /** The prim and the property at the far end of a wire, which is where it starts if there is none. */
  const follow = (from: Prim, property: string): [Prim, string] => {
    let end: [Prim, string] = [from, property];
    for (let step = 0; step < LONGEST_WIRE; step++) {
      const [path, name] = end[0].target(end[1])?.split('.') ?? [];
      const next = stage.prims.get(path);
      if (!next) break;
      end = [next, name];
    }
    return end;
  };
  const numbersAt = (from: Prim, property: string): number[] | undefined => {
    const [holder, name] = follow(from, property);
    const numbers = holder.numbers(name);
    return numbers && [...numbers.subarray(0, 3)];
  };

  const [surface] = follow(material, 'outputs:surface');
  for (const input of ['inputs:diffuseColor', 'inputs:emissiveColor']) {
    const [picture] = follow(surface, input);
    const [fileHolder, fileProperty] = follow(picture, 'inputs:file');
    const file = fileHolder.file(fileProperty);
    if (!file) continue;
    const [shifter] = follow(picture, 'inputs:st');
    const isShifted = shifter.word('info:id') === 'UsdTransform2d';
    const [nameHolder, nameProperty] = follow(
      isShifted ? follow(shifter, 'inputs:in')[0] : shifter,
      'inputs:varname',
    );
    const [wide, degrees, shift] = ['scale', 'rotation', 'translation'].map((name) =>
      isShifted ? numbersAt(shifter, `inputs:${name}`) : undefined,
    );
    const place = uvPlacer((wide ?? [1, 1]) as Uv, degrees?.[0] ?? 0, (shift ?? [0, 0]) as Uv);
    return { texture: { file, uvName: nameHolder.word(nameProperty), place } };
  }
  const color = numbersAt(surface, 'inputs:diffuseColor');
  return color?.length === 3 ? { color: color.map(linearToSrgb) as Vec3 } : {};
}
