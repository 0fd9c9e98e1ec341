import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { formatCount } from '../room/formats/limits';
import type { KeepBeside } from '../room/formats/obj-painter';
import { writeGlb } from '../room/formats/write-glb';
import { writeObj, writePaintedObj } from '../room/formats/write-obj';
import { triangleCount } from '../room/geometry';
import { InputError } from '../room/input-error';
import type { Room } from '../room/room';
import { solidMeshes } from '../room/solid';
import { paintFrom } from './obj-paint';
import { printAnswer } from './output';
import { addRoomOptions, loadRoom, roomPath, type RoomOptions } from './room-file';
import { isSameFile, writeWhole } from './write-file';

const LONGEST_STEM = 40;

const WRITERS = new Map<string, (room: Room, keep: KeepBeside) => Uint8Array>([
  ['.glb', (room) => writeGlb(room)],
  ['.obj', (room, keep) => (room.skin ? writePaintedObj(room, paintFrom(room.skin), keep) : writeObj(room))],
]);

export function addConvertCommand(program: Command): void {
  addRoomOptions(program.command('convert'))
    .description('Write a room as .glb or .obj, with Y up and in metres.')
    .argument('<room>', "a scan, or a sample's name")
    .argument('<out>', 'the file to write: .glb keeps everything, .obj the solid surfaces and their colours')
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
  const { room, format, assumed } = await loadRoom(input, options, { colors: true });
  const files = new Map<string, Uint8Array>();
  const bytes = write(room, (content, ending) => {
    const name = nameBeside(out, content, ending);
    files.set(path.join(path.dirname(out), name), content);
    return name;
  });
  const beside = [...files.keys()];
  await writeAll(files.set(out, bytes));
  const triangles = triangleCount(solidMeshes(room));
  printAnswer(options.json, { out, format, triangles, bytes: bytes.length, beside, assumed }, () =>
    [
      `Read ${input} (${format}).`,
      ...assumed,
      `Wrote ${formatCount(triangles)} triangles to ${out}.`,
      ...(beside.length > 0 ? [`Keep these with it, for its colours: ${beside.join(', ')}`] : []),
    ].join('\n'),
  );
}

/** The name comes from the content, so that it never takes the place of another scan's `.mtl` or texture. */
function nameBeside(out: string, content: Uint8Array, ending: string): string {
  const stem = path
    .parse(out)
    .name.replace(/[^\p{L}\p{N}]+/gu, '_')
    .slice(0, LONGEST_STEM);
  return `${stem}-${createHash('sha256').update(content).digest('hex').slice(0, 8)}.${ending}`;
}

/** In order. If one cannot be written, those that are new are taken away again. */
async function writeAll(files: Map<string, Uint8Array>): Promise<void> {
  const added: string[] = [];
  try {
    for (const [file, content] of files) {
      const isNew = !existsSync(file);
      await writeWhole(file, content);
      if (isNew) added.push(file);
    }
  } catch (error) {
    await Promise.allSettled(added.map((file) => rm(file)));
    throw error;
  }
}
