import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { readRoom, readRoomAmong } from '../../src/room/formats/read';
import { bytesOf, objText, plyText } from './support/exports';
import { bareRoom, floorQuarters, OBJ_FILES, quarters, QUARTERS, testFile } from './support/painted';

type Files = Record<string, Uint8Array>;
const renamed = (files: Files, rename: (path: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [rename(path), bytes]));
const dropped = (files: Files) =>
  Object.entries(files).map(([path, bytes]) => ({ path, size: bytes.length, load: async () => bytes }));
const plain = bytesOf(objText(bareRoom));
const usdz = zipSync({ 'room.usdc': testFile('room.usdc'), '0/floor.png': quarters() }, { level: 0 });

/** A zip of one file, with a field of its entry in the directory changed. */
function edited(offset: number, value: number, bytes = 4, content = plain) {
  const zip = Buffer.from(zipSync({ 'scan.obj': content }));
  zip.writeUIntLE(value, zip.lastIndexOf('PK\x01\x02') + offset, bytes);
  return zip;
}

test.each([
  ['its files at the top', OBJ_FILES, 'OBJ in a zip'],
  [
    'them in a folder, in other capitals',
    renamed(OBJ_FILES, (path) => `Küche/${path.toUpperCase()}`),
    'OBJ in a zip',
  ],
  [
    "a Mac's litter",
    { '__MACOSX/._scan.obj': new Uint8Array(9000), '.DS_Store': plain, ...OBJ_FILES },
    'OBJ in a zip',
  ],
  [
    "the app's notes on each photo",
    { 'frame_0.json': bytesOf('{}'), 'frame_0.jpg': quarters(), ...OBJ_FILES },
    'OBJ in a zip',
  ],
  ['a USDZ', { 'info.json': bytesOf('{}'), 'Room.usdz': usdz }, 'USDZ in a zip'],
])('a zip with %s opens with its texture', async (_, files, format) => {
  const loaded = await readRoom(zipSync(files));
  expect([loaded.format, floorQuarters(loaded.room)]).toEqual([format, QUARTERS]);
  expect(loaded.assumed.filter((note) => !note.startsWith('Assumed'))).toEqual([]);
});

test('files that are dropped in any order, without their folders, give the textured scan', async () => {
  const files = dropped({
    ...renamed(OBJ_FILES, (path) => path.replace('textures/', '')),
    'export.obj': plain,
    'a.ply': bytesOf(plyText(bareRoom)),
  });
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(files, { minLength: files.length }), async (shuffled) => {
      const { room, path, assumed } = await readRoomAmong(shuffled);
      expect([path, floorQuarters(room)]).toEqual(['scan.obj', QUARTERS]);
      expect(assumed[0]).toMatch(/Opened "scan.obj", one of several scans/);
    }),
    { seed: 3, numRuns: 8 },
  );
});

test('when the likeliest scan is broken, another opens and the fault is told', async () => {
  const { assumed } = await readRoom(zipSync({ 'scan.glb': bytesOf('glTF'), 'scan.obj': plain }));
  expect(assumed[0]).toMatch(/Opened "scan.obj".*scan.glb: The file is cut off/);
});

test('a file whose path leads outside the zip is left out', async () => {
  const { room, assumed } = await readRoom(
    zipSync(renamed(OBJ_FILES, (path) => path.replace('textures/', '../'))),
  );
  expect(room.skin).toBeUndefined();
  expect(assumed[0]).toMatch(/Left out 1 of the zip's files, whose paths lead outside it/);
});

test('a zip that gives its sizes in 64 bits opens', async () => {
  const zip = edited(24, 0xffffffff);
  const [entryAt, endAt] = ['PK\x01\x02', 'PK\x05\x06'].map((mark) => zip.lastIndexOf(mark));
  const extra = Buffer.from([1, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  extra.writeUInt32LE(plain.length, 4);
  zip.writeUInt16LE(extra.length, entryAt + 30);
  const { format } = await readRoom(Buffer.concat([zip.subarray(0, endAt), extra, zip.subarray(endAt)]));
  expect(format).toBe('OBJ in a zip');
});

const manyFiles = Buffer.from(zipSync({ 'scan.obj': plain }));
manyFiles.writeUInt16LE(20_001, manyFiles.length - 12);
const noise = new Uint8Array(320).map((_, at) => 128 + ((at * 37) % 127));

test.each([
  ['empty.zip', zipSync({}), /no scan among these files/],
  ['photos.zip', zipSync({ 'a.jpg': noise, 'b.jpg': noise }), /no scan among these files/],
  ['outside.zip', zipSync({ '../scan.obj': plain, '/etc/scan.obj': plain }), /paths lead outside/],
  ['many.zip', manyFiles, /20,001 files or more, and the limit is 20,000/],
  ['huge.zip', edited(24, 3e9), /unpacks to 3,000 MB or more, and the limit is 1,000 MB/],
  ['large.zip', edited(24, 6e8), /scan.obj: The file is too large: 600 MB/],
  ['understated.zip', edited(24, 100, 4, new Uint8Array(2e6)), /does not unpack to what the zip says/],
  ['corrupt.zip', edited(16, 1), /scan.obj: The file is damaged/],
  ['locked.zip', edited(8, 1, 2), /password/],
  ['lzma.zip', edited(10, 14, 2), /packed in a way.*Unpack/],
  [
    'nested.zip',
    zipSync({ 'a.zip': zipSync({ 'b.zip': zipSync({ 'scan.obj': plain }) }) }),
    /zip inside a zip inside/,
  ],
  ['home.sh3d', zipSync({ Home: noise }), /Sweet Home 3D.*Export to OBJ/],
  ['renamed-home.zip', zipSync({ 'Home.xml': noise, '0/chair.obj': plain }), /Sweet Home 3D.*Export to OBJ/],
  ['splat.zip', zipSync({ 'meta.json': bytesOf('{}'), 'means_l.webp': noise }), /Gaussian splat.*as a mesh/],
  ['points.zip', zipSync({ 'scan.e57': noise, 'readme.txt': noise }), /point cloud.*as a mesh/],
  ['room.splat', noise, /Gaussian splat.*as a mesh/],
  ['room.spz', Uint8Array.of(0x1f, 0x8b, 8, 0), /Gaussian splat.*as a mesh/],
  ['SU_2020-12-4.bytes', noise, /HoloLens 2 Scene Understanding.*as OBJ/],
  ['renamed-scene.dat', noise.with(7, 0), /may be a HoloLens 2 Scene Understanding.*as OBJ/],
  ['notes.txt', bytesOf('Measure the hall.'), /any of them in a zip.$/],
])('%s is refused with its cause', async (name, file, message) => {
  await expect(readRoom(file, { name })).rejects.toThrow(message);
});

test('a room opens whatever its name says', async () => {
  expect((await readRoom(plain, { name: 'room.bytes' })).format).toBe('OBJ');
});
