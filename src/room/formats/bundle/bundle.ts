// Several files that belong together, from a zip or from one drop: which is the scan, and how it finds the others.
import { InputError } from '../../input-error';
import { WHAT_IS_READ } from '../errors';
import type { LoadedRoom, ReadOptions } from '../format';
import { checkCount, checkFileSize } from '../limits';
import { refusalByName } from '../refusals';
import { fileNameOf, folderOf, quoted } from '../siblings';

export interface BundledFile {
  /** With slashes between its folders. */
  path: string;
  size: number;
  load: () => Promise<Uint8Array>;
}

/** Where an app saves a scan in several formats, those that keep its colours and labels come first. */
const SCAN_ENDINGS = [
  'glb',
  'gltf',
  'obj',
  'usdz',
  'usdc',
  'usda',
  'usd',
  'fbx',
  'ply',
  'stl',
  'room',
  'zip',
  'json',
];
const COMPANION = /\.(bin|mtl|png|jpe?g|webp|ktx2|tga|bmp|tiff?|heic|exr|mp4|mov|txt|md|pdf|csv|xml|html?)$/i;
/** What a Mac or Windows adds to a folder. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
/** An app may save a file of notes for each of a thousand photos. */
const MOST_TRIED = 4;

const stemOf = (path: string): string => path.replace(/\.[^./]*$/, '');
const rankOf = ({ path }: BundledFile): number =>
  SCAN_ENDINGS.indexOf(path.slice(stemOf(path).length + 1).toLowerCase());
/** Macs and Windows ignore case, and Macs spell accents in another way. */
const keyOf = (path: string): string => path.normalize().toLowerCase();

export async function openBundle(
  given: BundledFile[],
  options: ReadOptions,
  open: (bytes: Uint8Array, options: ReadOptions) => Promise<LoadedRoom>,
): Promise<LoadedRoom & { path: string }> {
  checkCount(given.length, 'files');
  const files = given.length === 1 ? given : given.filter(({ path }) => !LITTER.test(path));
  const scans = files.length === 1 ? files : likeliestFirst(files);
  const find = finderIn(files);
  let refusal: InputError | undefined;
  for (const scan of scans.slice(0, MOST_TRIED)) {
    const { path } = scan;
    const used = new Set([scan]);
    const loadSibling = async (relative: string): Promise<Uint8Array | undefined> => {
      const file = find(folderOf(path) + relative);
      if (file) used.add(file);
      return file && loadWithinLimit(file);
    };
    try {
      const bytes = await loadWithinLimit(scan);
      const loaded = await open(bytes, { ...options, name: path, loadSibling });
      const hasRivals = scans.some(
        (other) => !used.has(other) && rankOf(other) >= 0 && !/\.json$/i.test(other.path),
      );
      const note = refusal
        ? [`Opened ${quoted(path)}, since another file could not be. ${refusal.message}`]
        : hasRivals
          ? [`Opened ${quoted(path)}, one of several scans. For another, open it alone.`]
          : [];
      return { ...loaded, path, assumed: [...note, ...loaded.assumed] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
      // The other layers of a USD are pieces of it, and no room by themselves.
      if (/\.usd[ac]?$/i.test(path)) break;
    }
  }
  const isNamedScan = scans.length > 0 && rankOf(scans[0]) >= 0 && !/\.json$/i.test(scans[0].path);
  const byName = isNamedScan || files.length === 1 ? undefined : refusalByName(files.map(({ path }) => path));
  throw byName ?? refusal ?? new InputError(`There is no scan among these files. ${WHAT_IS_READ}`);
}

async function loadWithinLimit({ path, size, load }: BundledFile): Promise<Uint8Array> {
  try {
    checkFileSize(size);
    return await load();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function likeliestFirst(files: BundledFile[]): BundledFile[] {
  // A Sweet Home 3D project holds models of its furniture, which are not the room.
  if (files.some(({ path }) => path === 'Home' || path === 'Home.xml')) return [];
  const withMaterials = new Set(
    files.filter(({ path }) => /\.mtl$/i.test(path)).map(({ path }) => stemOf(path)),
  );
  const marksOf = (file: BundledFile): number[] => {
    const isLayer = /\.usd[ac]?$/i.test(file.path);
    return [
      // The first file in a USDZ is its scene.
      Number(!(isLayer && file === files[0] && !file.path.includes('/'))),
      isLayer ? SCAN_ENDINGS.indexOf('usd') : rankOf(file) < 0 ? Infinity : rankOf(file),
      Number(!withMaterials.has(stemOf(file.path))),
      file.path.split('/').length,
      -file.size,
    ];
  };
  return files
    .filter(({ path }) => !COMPANION.test(path))
    .map((file) => ({ file, marks: marksOf(file) }))
    .sort((a, b) => a.marks.map((mark, at) => mark - b.marks[at]).find(Boolean) ?? 0)
    .map(({ file }) => file);
}

/** Files that are dropped lose their folders, so a path that is not there is looked for by its last name. */
function finderIn(files: BundledFile[]): (path: string) => BundledFile | undefined {
  const byPath = new Map(files.map((file) => [keyOf(file.path), file]));
  const byName = new Map(files.map((file) => [keyOf(fileNameOf(file.path)), file]));
  return (path) => byPath.get(keyOf(path)) ?? byName.get(keyOf(fileNameOf(path)));
}
