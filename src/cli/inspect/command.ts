import type { Command } from 'commander';
import type { Head } from '../../math/pose';
import { InputError } from '../../room/input-error';
import { defaultHead, findSpawn } from '../../survey/spawn';
import { surveyRoom } from '../../survey/survey';
import { parseHead } from '../head-option';
import { printAnswer } from '../output';
import { addRoomOptions, loadRoom, roomPath, type RoomOptions } from '../room-file';
import { isSameFile, writeWhole } from '../write-file';
import { drawPlan } from './plan';
import { answerOf, summaryOf, type Inspection } from './report';

interface InspectOptions extends RoomOptions {
  head?: Head[];
  svg?: string;
  json?: boolean;
}

export function addInspectCommand(program: Command): void {
  addRoomOptions(program.command('inspect'))
    .description('Survey a room: its areas, floor and surfaces, and where the hero appears.')
    .argument('<room>', "a scan, or a sample's name")
    .option('--head <x,y,z,yaw>', "a player's eyes, in metres and degrees; may be repeated", addHead)
    .option('--svg <file>', 'draw a labelled floor plan')
    .option('--json', 'print one JSON value')
    .action(inspect);
}

const addHead = (text: string, heads: Head[] = []): Head[] => [...heads, parseHead(text)];

async function inspect(input: string, options: InspectOptions): Promise<void> {
  const { head: heads, svg, json } = options;
  if (svg !== undefined && (await isSameFile(roomPath(input), svg))) {
    throw new InputError(
      `${svg}: This is the file being read. Choose another name, so that the scan is kept.`,
    );
  }
  const { room, name, format, assumed } = await loadRoom(input, options);
  const survey = await surveyRoom(room, { head: heads?.[0] });
  const spawns = (heads ?? [defaultHead(survey)]).map((head) => ({ head, feet: findSpawn(survey, head) }));
  const inspection: Inspection = { name, format, assumed, survey, spawns };
  if (svg !== undefined) await writeWhole(svg, new TextEncoder().encode(drawPlan(inspection)));
  printAnswer(
    json,
    answerOf(inspection),
    () => summaryOf(inspection) + (svg ? `\n\nThe floor plan is in ${svg}.` : ''),
  );
  if (!survey.scan.complete) process.exitCode = 1;
}
