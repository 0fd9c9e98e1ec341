import { InputError } from '../input-error';
import { headOf } from './bytes';
import { GAUSSIAN_SPLAT, WHAT_IS_READ } from './errors';

const EXPORT_MESH = 'Export the scan as GLB or OBJ instead.';
const POINT_CLOUD = 'This is a point cloud, which has no faces. Export the scan as a mesh (GLB or OBJ).';
const SWEET_HOME =
  'This is a Sweet Home 3D project. In Sweet Home 3D, choose "3D view", then "Export to OBJ format", and open that with its .mtl.';
const HOLOLENS_SCENE =
  "a HoloLens 2 Scene Understanding file, which only Microsoft's runtime reads. In the Device Portal, open 3D View and save the spatial mapping as OBJ.";

/** What has no signature, or hides it in an archive, is known by how its name ends. */
const NOT_ROOM_NAMES: [ending: RegExp, message: string][] = [
  [/\.(splat|ksplat|spz|sog)$|(^|\/)means_l\.webp$/i, GAUSSIAN_SPLAT],
  [/\.(xyz|pts|ptx|pcd|las|laz|e57)$/i, POINT_CLOUD],
  [/\.sh3d$|^Home(\.xml)?$/i, SWEET_HOME],
  [/\.bytes$/i, `This looks like ${HOLOLENS_SCENE}`],
];

/** Things that people open by mistake, by how they begin. */
const NOT_ROOMS: [signature: RegExp, message: string][] = [
  [/^\s*$/, 'The file is empty. Copy or export the scan again.'],
  [
    /^\s*version https:\/\/git-lfs/,
    'This is a Git LFS pointer, not the scan itself. Run "git lfs pull", or download the raw file.',
  ],
  [
    /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|meta|script|!--)/i,
    'This is a saved web page (HTML), not a scan. Go back to the page and download the raw file.',
  ],
  [
    /^([^ -~]\x8b|7z\xbc\xaf|Rar!)/,
    'This is a compressed archive that is not a zip. Unpack it, and open the scan inside.',
  ],
  [/^NGSP/, GAUSSIAN_SPLAT],
  [/^\s*(<\?xml[^>]*>\s*)?<home[\s>]/, SWEET_HOME],
  [/^BLENDER/, `This is a Blender project. ${EXPORT_MESH}`],
  [/^\s*<[^]*<COLLADA/, `This is a COLLADA file, which Roomhop does not read. ${EXPORT_MESH}`],
  [/^(LASF|ASTM-E57|# \.PCD|(\d+\s*\n)?([ \t]*([-+\d.eE]+[ \t,;]+){2,9}[-+\d.eE]+\r?\n){5})/, POINT_CLOUD],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|%PDF)/, `This is a picture or a document, not a scan. ${EXPORT_MESH}`],
  [/^(\s*#.*\n)*\s*newmtl\s/, 'This is the .mtl file of materials. Open the .obj file beside it.'],
];

export function refuseIfNotRoom(text: Uint8Array): void {
  const head = headOf(text);
  const [, message] = NOT_ROOMS.find(([signature]) => signature.test(head)) ?? [];
  if (message && (head.trim() || text.length === head.length)) throw new InputError(message);
}

/** Why files of these names could not be read, if one of the names tells. */
export function refusalByName(names: string[]): InputError | undefined {
  const [, message] = NOT_ROOM_NAMES.find(([ending]) => names.some((name) => ending.test(name))) ?? [];
  return message ? new InputError(message) : undefined;
}

/** Microsoft has not published how its scene files begin, so any binary file that is left over may be one. */
export function unknownFormat(text: Uint8Array): InputError {
  const isBinary = /[^\s -\xff]/.test(headOf(text));
  const guess = isBinary ? ` If it came from a HoloLens, it may be ${HOLOLENS_SCENE}` : '';
  return new InputError(`This is not a room in a format that Roomhop knows. ${WHAT_IS_READ}${guess}`);
}
