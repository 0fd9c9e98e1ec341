import type { Vec3 } from '../../../math/vector';
import { toByteText } from '../../text';
import { textureSources, type TextureSource } from '../colors/paint';
import type { ReadOptions } from '../format';
import { fileNameOf, folderOf, loadNamed, quoted } from '../siblings';
import { Scanner } from './scanner';

const MOST_LIBRARIES = 16;
/** Options before a picture's name, such as "-s 1 1 1" and "-clamp on". */
const MAP_OPTIONS = /^(-[a-z]+(\s+(on|off|[-+.,\d]+|[rgbmlz])(?=\s)){1,3}\s+)+/i;

export interface ObjMaterial {
  color?: Vec3;
  texture?: TextureSource;
}

/** The materials of an OBJ's `mtllib` lines, by name. */
export async function loadMaterials(
  lines: string[],
  options: ReadOptions,
): Promise<{ materials: Map<string, ObjMaterial>; notes: string[] }> {
  const materials = new Map<string, ObjMaterial>();
  const notes: string[] = [];
  const sourceOf = textureSources((path) => loadNamed(path, options));
  const load = async (path: string): Promise<boolean> => {
    const bytes = await loadNamed(path, options).catch(() => undefined);
    if (bytes) readMtl(toByteText(bytes), materials, (name) => sourceOf(folderOf(path) + name));
    return bytes !== undefined;
  };
  for (const line of [...new Set(lines)].slice(0, MOST_LIBRARIES)) {
    // A line is one name with spaces in it, or several names.
    let isFound = await load(unquoted(line));
    if (!isFound) for (const name of line.split(/(?<=\.mtl)\s+/i)) isFound = (await load(name)) || isFound;
    if (isFound) continue;
    notes.push(
      `Left out the colours in ${quoted(fileNameOf(line))}, which could not be found. Open the scan together with that file and its textures.`,
    );
  }
  return { materials, notes };
}

const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1');

function readMtl(
  text: Uint8Array,
  materials: Map<string, ObjMaterial>,
  sourceOf: (name: string) => TextureSource,
): void {
  const scanner = new Scanner(text);
  let material: ObjMaterial = {};
  for (; scanner.hasWord(); scanner.skipLine()) {
    if (scanner.takeKeyword('newmtl')) {
      materials.set(scanner.nameOnLine(), (material = {}));
    } else if (scanner.takeKeyword('kd')) {
      const [red, green = red, blue = red] = scanner.numbersOnLine();
      if (red + green + blue >= 0) material.color = [red, green, blue];
    } else if (scanner.takeKeyword('map_kd')) {
      const name = unquoted(scanner.nameOnLine().replace(MAP_OPTIONS, ''));
      if (name) material.texture = sourceOf(name);
    }
  }
}
