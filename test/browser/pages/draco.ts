import { loadDraco } from '../../../src/room/formats/draco-web';
import { readRoom } from '../../../src/room/formats/read';
import { triangleCount } from '../../../src/room/geometry';
import { meshesOf } from '../../../src/room/room';

Object.assign(window, {
  countTriangles: async (bytes: number[]) =>
    triangleCount(meshesOf((await readRoom(new Uint8Array(bytes), { loadDraco })).room)),
});
