import type { Room, RoomPart } from '../room';
import type { SkinPatch } from '../skin';
import { solidMeshes } from '../solid';
import { joinBytes, viewOf } from './bytes';
import { srgbToLinear } from './colors/paint';
import { GlbContents } from './gltf/contents';
import { GLB } from './gltf/glb-layout';
import { SAVED_ROOM_VERSION, SKIN_EXTRAS, SOLID_EXTRAS, type SavedPart } from './gltf/saved-room';

const PLAIN = {
  name: 'room',
  pbrMetallicRoughness: { baseColorFactor: [0.8, 0.8, 0.8, 1], metallicFactor: 0 },
};
const WEBP = 'EXT_texture_webp';
/** glTF's colours are linear. Sixteen bits of that give back every sRGB byte. */
const LINEAR = Uint16Array.from({ length: 256 }, (_, byte) => Math.round(65_535 * srgbToLinear(byte / 255)));

/** A saved room: any 3D tool shows its skin or else its solid surfaces, and `readRoom` gives back every part as it was. */
export function writeGlb(room: Room): Uint8Array<ArrayBuffer> {
  const contents = new GlbContents();
  const meshes = solidMeshes(room);
  const partNumbers = new Map(room.parts.map((part, at) => [part.id, at]));
  if (meshes.length > 0) contents.add('materials', PLAIN);
  const solid = meshes.map((mesh) =>
    contents.addNode(
      mesh,
      { name: mesh.label ?? mesh.id, extras: { roomhop: { part: partNumbers.get(mesh.id) } } },
      0,
    ),
  );
  const skin = (room.skin ?? []).map((patch) => addPatch(contents, patch));
  if (skin.length > 0) contents.add('scenes', { name: 'room', nodes: skin });
  if (solid.length > 0)
    contents.add('scenes', { nodes: solid, ...(skin.length > 0 && { name: 'solid', extras: SOLID_EXTRAS }) });

  const hasWebp = room.skin?.some(({ texture }) => texture?.image.type === 'image/webp');
  const json = {
    asset: { version: '2.0', generator: 'Roomhop' },
    extras: {
      roomhop: { version: skin.length > 0 ? SAVED_ROOM_VERSION : 1, parts: room.parts.map(savedPart) },
    },
    ...(hasWebp && { extensionsUsed: [WEBP], extensionsRequired: [WEBP] }),
    ...contents.toJson(),
  };
  return pack(new TextEncoder().encode(JSON.stringify(json)), contents.arrays);
}

const savedPart = (part: RoomPart): SavedPart =>
  part.type === 'mesh' ? { type: 'mesh', id: part.id, label: part.label } : part;

function addPatch(contents: GlbContents, patch: SkinPatch): number {
  const { colors, texture } = patch;
  const attributes: Record<string, number> = {};
  const pbrMetallicRoughness: Record<string, unknown> = { metallicFactor: 0 };
  if (!texture || colors.some((byte) => byte < 255))
    attributes.COLOR_0 = contents.addAttribute(
      Uint16Array.from(colors, (byte) => LINEAR[byte]),
      4,
    );
  if (texture) {
    const { type, bytes } = texture.image;
    const source = contents.add('images', { mimeType: type, bufferView: contents.addView(bytes) });
    const index = contents.add(
      'textures',
      type === 'image/webp' ? { extensions: { [WEBP]: { source } } } : { source },
    );
    pbrMetallicRoughness.baseColorTexture = { index };
    attributes.TEXCOORD_0 = contents.addAttribute(texture.uvs, 2);
  }
  const material = contents.add('materials', { pbrMetallicRoughness });
  return contents.addNode(patch, { name: 'skin', extras: SKIN_EXTRAS }, material, attributes);
}

function pack(json: Uint8Array, arrays: ArrayBufferView[]): Uint8Array<ArrayBuffer> {
  const padding = new TextEncoder().encode(' '.repeat(-json.length & 3));
  const sizeOf = (pieces: ArrayBufferView[]): number =>
    pieces.reduce((sum, piece) => sum + piece.byteLength, 0);
  const chunk = (type: number, pieces: ArrayBufferView[]): ArrayBufferView[] =>
    pieces.length > 0 ? [Uint32Array.of(sizeOf(pieces), type), ...pieces] : [];
  const pieces = [
    Uint32Array.of(GLB.magic, GLB.version, 0),
    ...chunk(GLB.json, [json, padding]),
    ...chunk(GLB.binary, arrays),
  ];
  const file = joinBytes(pieces);
  viewOf(file).setUint32(8, file.length, true);
  return file;
}
