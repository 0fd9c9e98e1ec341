import { NodeIO } from '@gltf-transform/core';
import { describe, expect, test } from '@jest/globals';
import { encode } from 'fast-png';
import validator from 'gltf-validator';
import { roomFingerprint } from '../../src/room/fingerprint';
import { thinSkin } from '../../src/room/formats/colors/thin-skin';
import { readRoom, type ReadOptions } from '../../src/room/formats/read';
import { writeGlb } from '../../src/room/formats/write-glb';
import { flipWinding, triangleCount } from '../../src/room/geometry';
import { SKIN_BUDGET } from '../../src/room/skin';
import { png } from '../support/images';
import { bytesOf, inConvention, objText } from './support/exports';
import { documentOf, editGlb } from './support/gltf';
import {
  bareRoom,
  FACES,
  floorColor,
  floorQuarters,
  OBJ_FILES,
  quarters,
  QUARTERS,
  RED,
  texturedObj,
  uvOf,
  VERTICES,
} from './support/painted';

type Files = Record<string, Uint8Array | string | undefined>;
const asBytes = (file) => (typeof file === 'string' ? bytesOf(file) : file);

/** The first file is the scan. */
const open = (files: Files, options: ReadOptions = {}) =>
  readRoom(asBytes(Object.values(files)[0]), {
    loadSibling: async (path) => asBytes(files[path]),
    ...options,
  });

function texturedGlb(mesh = bareRoom) {
  const { document, primitive } = documentOf(mesh);
  const uvs = Float32Array.from(VERTICES.map(uvOf).flatMap(([u, v]) => [u, 1 - v]));
  const texture = document.createTexture().setImage(quarters()).setMimeType('image/png');
  primitive
    .setAttribute('TEXCOORD_0', document.createAccessor().setType('VEC2').setArray(uvs))
    .setMaterial(document.createMaterial().setBaseColorTexture(texture));
  return new NodeIO().writeBinary(document);
}

const ply = (comment: string, properties: string[], valuesOf: (point) => number[]) =>
  [
    `ply\nformat ascii 1.0\ncomment ${comment}\nelement vertex ${VERTICES.length}`,
    ...['float x', 'float y', 'float z', ...properties].map((property) => `property ${property}`),
    `element face ${FACES.length}\nproperty list uchar int vertex_indices\nend_header`,
    ...VERTICES.map((point) => [...point, ...valuesOf(point)].join(' ')),
    ...FACES.map((face) => `3 ${face.join(' ')}\n`),
  ].join('\n');

const TEXTURED: Record<string, Files> = {
  OBJ: OBJ_FILES,
  GLB: { scan: await texturedGlb() },
  'GLB that is inside out': {
    scan: await texturedGlb({ ...bareRoom, indices: flipWinding(bareRoom.indices) }),
  },
  PLY: { scan: ply('TextureFile my floor.png', ['float s', 'float t'], uvOf), 'my floor.png': quarters() },
  "OBJ with its maker's own paths": {
    scan: texturedObj('my room.mtl'),
    'my room.mtl': '\ufeffnewmtl photo\r\nmap_Kd -s 1 1 1 C:\\Users\\me\\my floor.png\r\n',
    'my floor.png': quarters(),
  },
};

describe.each(Object.keys(TEXTURED))('a textured %s', (format) => {
  test('shows its picture the right way round, with the same shape as without it', async () => {
    const { room } = await open(TEXTURED[format]);
    const plain = (await open(TEXTURED[format], { colors: false })).room;
    expect(floorQuarters(room)).toEqual(QUARTERS);
    expect(plain).toEqual({ parts: room.parts });
    expect(roomFingerprint(room)).toBe(roomFingerprint(plain));
  });

  test('is saved as a valid GLB, and comes back the same', async () => {
    const { room } = await open(TEXTURED[format]);
    const saved = writeGlb(room);
    expect((await validator.validateBytes(saved)).issues.numErrors).toBe(0);
    expect((await readRoom(saved)).room).toEqual(room);
  });
});

const shadeOf = ([x]) => (x < 0 ? [200, 0, 100] : [0, 100, 200]);
const coloredObj = (full: number, mesh = bareRoom) => {
  let vertex = 0;
  return objText(mesh).replace(/^v .*/gm, (line) =>
    [line, ...shadeOf(VERTICES[vertex++]).map((byte) => (full * byte) / 255)].join(' '),
  );
};

test.each([
  ['an OBJ, from 0 to 1', coloredObj(1)],
  ['an OBJ, from 0 to 255', coloredObj(255)],
  ['an OBJ that is Z-up and in centimetres', coloredObj(1, inConvention(bareRoom, { up: 'z', unit: 'cm' }))],
  ['a PLY', ply('none', ['uchar red', 'uchar green', 'uchar blue'], shadeOf)],
])('the vertex colours of %s are kept, and saved', async (_, scan) => {
  const { room } = await open({ scan });
  expect(floorColor(room, -1, 0.3)).toEqual([150, 25, 125]);
  expect((await readRoom(writeGlb(room))).room.skin).toEqual(room.skin);
});

test('a scan that is one grey all over has no skin', async () => {
  const { room } = await open({ ...OBJ_FILES, 'scan.mtl': 'newmtl photo\nKd 0.8 0.8 0.8\n' });
  expect(room.skin).toBeUndefined();
});

test.each([
  ['a missing .mtl', { 'scan.mtl': undefined }, /"scan.mtl", which could not be found/],
  ['a missing texture', { 'textures/floor.png': undefined }, /"floor.png", which could not be found/],
  ['a texture that is no picture', { 'textures/floor.png': 'oops' }, /"floor.png", which could not be read/],
  ['a texture that claims to be huge', { 'textures/floor.png': png(60_000, 60_000) }, /could not be read/],
  ['a large texture that is cut off', { 'textures/floor.png': png(6000, 6000) }, /could not be scaled/],
])('%s costs the colours and a sentence, and the room opens', async (_, change, note) => {
  const { room, assumed } = await open({ ...OBJ_FILES, ...change });
  expect([room.skin, triangleCount(room.parts as never)]).toEqual([undefined, FACES.length]);
  expect(assumed.join(' ')).toMatch(note);
});

test('a GLB with damaged texture coordinates opens without its colours', async () => {
  const scan = editGlb(
    await texturedGlb(),
    (json) => (json.meshes[0].primitives[0].attributes.TEXCOORD_0 = 99),
  );
  const { room, assumed } = await open({ scan });
  expect([room.skin, assumed]).toEqual([undefined, ['Left out the colours, which could not be decoded.']]);
});

test('no name in a scan is asked for outside its folder', async () => {
  const asked: string[] = [];
  const names = ['../a.png', '/etc/b.png', 'https://example.com/c.png', 'x/../../d.png'];
  for (const name of names) {
    const loadSibling = async (path: string) => {
      asked.push(path);
      return path === 'scan.mtl' ? bytesOf(`newmtl photo\nmap_Kd ${name}\n`) : undefined;
    };
    await open(OBJ_FILES, { loadSibling });
  }
  expect(asked.filter((path) => !/^(scan\.mtl|(textures\/)?[a-d]\.png)$/.test(path))).toEqual([]);
});

test('a texture over the budget is scaled down to it, and keeps its colours', async () => {
  const [width, height] = [2 * SKIN_BUDGET.longestSide, 64];
  const data = new Uint8Array(3 * width * height).map((_, at) => RED[at % 3]);
  const { room, assumed } = await open({
    ...OBJ_FILES,
    'textures/floor.png': encode({ width, height, data, channels: 3 }),
  });
  expect(room.skin![0].texture!.image).toMatchObject({ width: SKIN_BUDGET.longestSide, height: 32 });
  floorColor(room, 1, 0.5)!.forEach((byte, at) => expect(Math.abs(byte - RED[at])).toBeLessThan(4));
  expect(assumed.at(-1)).toMatch(/Scaled the textures down/);
});

test('a dense skin is thinned, and its picture stays where it was', async () => {
  const side = 41;
  const points = Array.from({ length: side * side }, (_, at) => [
    (at % side) / 10 - 2,
    0,
    Math.floor(at / side) / 10 - 2,
  ]);
  const indices = points.flatMap(([x, , z], at) =>
    x < 2 && z < 2 ? [at, at + side, at + 1, at + 1, at + side, at + side + 1] : [],
  );
  const patch = {
    positions: Float32Array.from(points.flat()),
    indices: Uint32Array.from(indices),
    colors: new Uint8Array(4 * points.length).fill(255),
    texture: {
      image: { type: 'image/png' as const, bytes: quarters(), width: 8, height: 8 },
      uvs: Float32Array.from(points.flatMap(([x, , z]) => [(x + 2) / 4, (z + 2) / 4])),
    },
  };
  const skin = await thinSkin([patch], 400);
  expect(triangleCount(skin)).toBeLessThanOrEqual(400);
  expect(floorQuarters({ parts: [], skin })).toEqual(QUARTERS);
});
