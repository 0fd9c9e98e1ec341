import path from 'node:path';
import type { Command } from 'commander';
import { formatCount } from '../room/formats/limits';
import { writeGlb } from '../room/formats/write-glb';
import { writeObj } from '../room/formats/write-obj';
import { triangleCount } from '../room/geometry';
import { InputError } from '../room/input-error';
import type { Room } from '../room/room';
import { solidMeshes } from '../room/solid';
import { printAnswer } from './output';
import { addRoomOptions, loadRoom, roomPath, type RoomOptions } from './room-file';
import { isSameFile, writeWhole } from './write-file';

const WRITERS = new Map<string, (room: Room) => Uint8Array>([
  ['.glb', writeGlb],
  ['.obj', writeObj],
]);

export function addConvertCommand(program: Command): void {
  addRoomOptions(program.command('convert'))
    .description('Write a room as .glb or .obj, with Y up and in metres.')
    .argument('<room>', "a scan, or a sample's name")
    .argument('<out>', 'the file to write: .glb keeps everything, .obj only the solid surfaces')
    .option('--json', 'print one JSON value')
    .action(convert);
}

async function convert(input: string, out: string, options: RoomOptions & { json?: boolean }): Promise<void> {
  const write = WRITERS.get(path.extname(out).toLowerCase());
  if (!write)
    throw new InputError(`${out}: Only .glb and .obj can be written. End the name with one of them.`);
  if (await isSameFile(roomPath(input), out)) {
    throw new InputError(
      `${out}: This is the file being read. Choose another name, so that the scan is kept.`,
    );
  }
  const { room, format, assumed } = await loadRoom(input, options, { colors: write === writeGlb });
  const bytes = write(room);
  await writeWhole(out, bytes);
  const triangles = triangleCount(solidMeshes(room));
  printAnswer(options.json, { out, format, triangles, bytes: bytes.length, assumed }, () =>
    [`Read ${input} (${format}).`, ...assumed, `Wrote ${formatCount(triangles)} triangles to ${out}.`].join(
      '\n',
    ),
  );
}
