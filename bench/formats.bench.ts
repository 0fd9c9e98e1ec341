import { strToU8, zipSync } from 'fflate';
import { readRoom } from '../src/room/formats/read';
import { writeGlb } from '../src/room/formats/write-glb';
import { writeObj } from '../src/room/formats/write-obj';
import { meshesOf, type Room } from '../src/room/room';
import { thinRoom } from '../src/room/thin';
import { atMostTimes, type Row } from './report';

const SIDE_M = 6;

/** A slightly uneven floor of about this many triangles. */
function denseFloor(triangles: number): Room {
  const cells = Math.round(Math.sqrt(triangles / 2));
  const across = cells + 1;
  const positions = new Float32Array(3 * across * across);
  const indices = new Uint32Array(6 * cells * cells);
  for (let at = 0; at < across * across; at++) {
    const [column, row] = [at % across, Math.floor(at / across)];
    positions.set([(SIDE_M * column) / cells, 0.002 * Math.sin(at), (SIDE_M * row) / cells], 3 * at);
    if (column === cells || row === cells) continue;
    indices.set([at, at + across, at + 1, at + 1, at + across, at + across + 1], 6 * (row * cells + column));
  }
  return { parts: [{ type: 'mesh', id: 'floor', positions, indices }] };
}

/** The room as text USD, with a colour for each vertex. */
function coloredUsd(room: Room): Uint8Array {
  const [{ positions, indices }] = meshesOf(room);
  const triples = (write: (value: number) => string): string =>
    Array.from(
      { length: positions.length / 3 },
      (_, at) => `(${[...positions.subarray(3 * at, 3 * at + 3)].map(write).join()})`,
    ).join();
  return strToU8(`#usda 1.0
(metersPerUnit = 1)
def Mesh "scan" {
  int[] faceVertexCounts = [${new Uint8Array(indices.length / 3).fill(3).join()}]
  int[] faceVertexIndices = [${indices.join()}]
  point3f[] points = [${triples((value) => value.toFixed(4))}]
  color3f[] primvars:displayColor = [${triples((value) => (value / SIDE_M).toFixed(2))}]
}`);
}

async function cpuMicroseconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  return process.cpuUsage(before).user;
}

/** Each job on a million triangles, against the same job on a quarter of them. */
export default async function (): Promise<Row[]> {
  const jobs: Record<string, (room: Room) => () => Promise<unknown>> = {
    'read OBJ': (room) => readRoom.bind(null, writeObj(room)),
    'read GLB': (room) => readRoom.bind(null, writeGlb(room)),
    'read OBJ in a zip': (room) => readRoom.bind(null, zipSync({ 'scan.obj': writeObj(room) }, { level: 1 })),
    'read text USD with colours': (room) => readRoom.bind(null, coloredUsd(room)),
    thin: (room) => () => thinRoom(room, 500),
  };
  const rows: Row[] = [];
  for (const [job, prepare] of Object.entries(jobs)) {
    const costAt = async (triangles: number) =>
      (await cpuMicroseconds(prepare(denseFloor(triangles)))) / triangles;
    const [baseline, ours] = [await costAt(250_000), await costAt(1_000_000)];
    const name = `${job}: a million triangles against 250,000`;
    rows.push({
      name,
      unit: 'µs a triangle',
      ours,
      baseline,
      target: atMostTimes(2),
    });
  }
  return rows;
}
