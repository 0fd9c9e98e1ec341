export const GLOBAL_MESH_LABEL = 'global mesh';

/** Where devices have different words for one thing, we keep the one that WebXR uses. */
const SYNONYMS = new Map([
  ['wall face', 'wall'],
  ['inner wall face', 'wall'],
  ['invisible wall face', 'invisible wall'],
  ['door frame', 'door'],
  ['window frame', 'window'],
  ['desk', 'table'],
  ['sofa', 'couch'],
  ['storage', 'shelf'],
  ['television', 'screen'],
  ['unrecognized', 'other'],
  ['unknown', 'other'],
]);

/** Any device's label as lower-case words: "WALL_FACE" is "wall", "washerDryer" is "washer dryer". */
export function normalizeLabel(deviceLabel: string | null | undefined): string | undefined {
  const words = (deviceLabel ?? '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();
  return SYNONYMS.get(words) ?? (words || undefined);
}
