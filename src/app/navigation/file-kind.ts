import { decodeText } from '../../room/text';

/** How far into a file its keys are looked for. */
const OPENING = { levelBytes: 65_536, runBytes: 4096 };

const openingOf = async (file: File, bytes: number): Promise<string> =>
  decodeText(new Uint8Array(await file.slice(0, bytes).arrayBuffer()));

/** Tells a file by its keys and without parsing it, so that a level with a mistake is still read as a level. */
export async function kindOfFile(file: File): Promise<'level' | 'run' | 'room'> {
  const opening = await openingOf(file, OPENING.levelBytes);
  if (/^\s*[{/]/.test(opening) && /"(routes|places|pictures|pinned)"\s*:|level\.schema\.json/.test(opening))
    return 'level';
  return /^\s*\{[^]*"(course|inputs)"\s*:/.test(await openingOf(file, OPENING.runBytes)) ? 'run' : 'room';
}
