import { InputError } from '../input-error';
import { headOf } from './bytes';
import { WHAT_IS_READ } from './errors';

const EXPORT_MESH = 'Export the scan as GLB or OBJ instead.';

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
    /^(PK[^]{28}[ -~]*\.usd|PXR-USDC|#usda)/,
    `This is a USDZ or USD file, which Roomhop does not read. Export the scan as GLB, OBJ or RoomPlan JSON instead.`,
  ],
  [
    /^(PK[^ -~]{2}|[^ -~]\x8b|7z\xbc\xaf|Rar!)/,
    'This is a compressed archive. Unpack it, and open the scan inside.',
  ],
  [/^(Kaydara FBX|; FBX)/, `This is an FBX file, which Roomhop does not read. ${EXPORT_MESH}`],
  [/^BLENDER/, `This is a Blender project. ${EXPORT_MESH}`],
  [/^\s*<[^]*<COLLADA/, `This is a COLLADA file, which Roomhop does not read. ${EXPORT_MESH}`],
  [
    /^(LASF|ASTM-E57|# \.PCD|(\d+\s*\n)?([ \t]*([-+\d.eE]+[ \t,;]+){2,9}[-+\d.eE]+\r?\n){5})/,
    'This is a point cloud, which has no faces. Export the scan as a mesh (GLB or OBJ).',
  ],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|%PDF)/, `This is a picture or a document, not a scan. ${EXPORT_MESH}`],
  [/^(\s*#.*\n)*\s*newmtl\s/, 'This is the .mtl file of materials. Open the .obj file beside it.'],
];

export function refuseIfNotRoom(text: Uint8Array): void {
  const head = headOf(text);
  const [, message] = NOT_ROOMS.find(([signature]) => signature.test(head)) ?? [];
  if (message && (head.trim() || text.length === head.length)) throw new InputError(message);
}

export const unknownFormat = (): InputError =>
  new InputError(`This is not a room in a format that Roomhop knows. ${WHAT_IS_READ}`);
