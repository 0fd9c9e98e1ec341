import { expect, test } from '@jest/globals';
import { readRoom } from '../../src/room/formats/read';
import { meshesOf } from '../../src/room/room';
import { bytesOf, greatestError, meshOf, roundedBounds, upwardArea } from './support/exports';
import {
  bareRoom,
  floorColor,
  floorQuarters,
  OBJ_FILES,
  quarters,
  QUARTERS,
  testFile,
} from './support/painted';

const text = new TextDecoder().decode(testFile('room-text.fbx'));

test.each(['room.fbx', 'room-text.fbx'])(
  '%s gives the mesh and the texture that were exported',
  async (name) => {
    const { room, format, assumed } = await readRoom(testFile(name), {
      loadSibling: async (path) => OBJ_FILES[path],
    });
    expect([format, assumed]).toEqual(['FBX', [expect.stringMatching(/unit is metres, because/)]]);
    expect(greatestError(meshOf(room), bareRoom)).toBe(0);
    expect(floorQuarters(room)).toEqual(QUARTERS);
  },
);

test('a texture is found inside the file, or by a Windows path', async () => {
  const embedded = text.replace('\tFilename:', `\tContent: ,\n"${quarters().toString('base64')}"\nFilename:`);
  expect(floorQuarters((await readRoom(bytesOf(embedded))).room)).toEqual(QUARTERS);
  const windows = text.replaceAll('textures/', '..\\My scans\\').replaceAll('\n', '\r\n');
  const loadSibling = async (path: string) => (path === 'floor.png' ? quarters() : undefined);
  expect(floorQuarters((await readRoom(bytesOf(windows), { loadSibling })).room)).toEqual(QUARTERS);
});

const properties = (values: Record<string, number | number[]>) =>
  `Properties70: {\n${Object.entries(values)
    .map(([name, value]) => `P: "${name}", "", "", "", ${value}\n`)
    .join('')}}`;

/** A floor of 2 by 1 units on a model whose parent is at the root. */
const scene = (settings, parent, child, more = 'C: "OO",1,0') =>
  bytesOf(`; FBX 7.4.0 project file
GlobalSettings: {\n${properties(settings)}\n}
Objects: {
Model: 1, "Model::parent", "Null" {\n${properties(parent)}\n}
Model: 2, "Model::floor", "Mesh" {\n${properties(child)}\n}
Geometry: 3, "Geometry::", "Mesh" {
Vertices: *12 {\na: 0,0,0,2,0,0,2,1,0,0,1,0\n}
PolygonVertexIndex: *4 {\na: 0,1,2,-4\n}
LayerElementColor: 0 {
MappingInformationType: "ByVertice"
ReferenceInformationType: "Direct"
Colors: *16 {\na: 1,0,0,1,0,0,1,1,0,0,1,1,1,0,0,1\n}
}
}
}
Connections: {\nC: "OO",2,1\nC: "OO",3,2\n${more}\n}
`);

test("models are placed by their parents, pivots and the file's axis and unit", async () => {
  const child = { 'Lcl Rotation': [0, 0, 90], RotationPivot: [2, 0, 0], GeometricScaling: [1, 3, 1] };
  const { room, assumed } = await readRoom(
    scene({ UpAxis: 2, UnitScaleFactor: 50 }, { 'Lcl Translation': [10, 0, 0] }, child),
  );
  expect([roundedBounds(meshesOf(room)), assumed]).toEqual([[4.5, 0, 0, 6, 0, 1], []]);
});

test("Blender's turn and its hundredfold scale give a floor that faces up, with its vertex colours", async () => {
  const { room } = await readRoom(
    scene({}, {}, { 'Lcl Rotation': [-90, 0, 0], 'Lcl Scaling': [100, 100, 100] }),
  );
  expect(upwardArea(meshesOf(room))).toBeCloseTo(2);
  expect(floorColor(room, 0.5, -0.5)).toEqual([191, 0, 64]);
});

test('models that are their own parents are met once', async () => {
  const { room } = await readRoom(scene({}, {}, {}, 'C: "OO",1,0\nC: "OO",1,2'));
  expect(room.parts).toHaveLength(1);
});

test('a brace that closes nothing is refused', async () => {
  await expect(readRoom(bytesOf(`${text}}`))).rejects.toThrow(/never opened/);
});

test('an array that claims gigabytes is refused before it is unpacked', async () => {
  const file = Buffer.from(testFile('room.fbx'));
  file.writeUInt32LE(4e8, file.indexOf('Verticesd') + 'Verticesd'.length);
  await expect(readRoom(file)).rejects.toThrow(/unpacks to 3,201 MB or more, and the limit is 1,000 MB/);
});
