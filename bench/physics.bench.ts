import { COLLIDER_BUDGET_MS } from '../src/app/collider-budget';
import { loadHavokFromDisk } from '../src/cli/havok';
import type { Havok } from '../src/physics/havok';
import { World } from '../src/physics/world';
import type { RoomMesh } from '../src/room/room';
import { SAMPLE_NAMES, type SampleName } from '../src/room/samples';
import { solidMeshes } from '../src/room/solid';
import { surveyRoom } from '../src/survey/survey';
import { sampleRoom } from '../test/support/samples';
import { inTurns, REPEATS } from './measure';
import { stopwatch } from './stopwatch';
import { memoryInPlay } from './physics/memory';
import { ourPlayer, stockPlayer } from './physics/players';
import { groundLost, stepTimes } from './physics/steps';
import { atMost, atMostTimes, noGrowth, type Row } from './report';
import { oneMeshShapeMs, stockRoom } from './stock-room';

const LARGEST: SampleName[] = ['living_room', 'music_room'];
/** The compiler's own data comes and goes in the script's heap. A leak of one small object a step is 1,500 KiB. */
const MEMORY_NOISE_KIB = { havok: 4, script: 128 };

/** The longest single call, from reporting the meshes to the last collider. */
function longestStallMs(havok: Havok, meshes: readonly RoomMesh[], budgetMs: number): number {
  const world = new World(havok);
  const now = () => performance.now();
  const timed = (call: () => void) => {
    const working = stopwatch();
    call();
    return working();
  };
  let longest = timed(() => world.room.setMeshes(meshes));
  while (world.room.pending > 0) {
    longest = Math.max(
      longest,
      timed(() => world.room.work({ budgetMs, now, near: [0, 0, 0] })),
    );
  }
  world.dispose();
  return longest;
}

/** With the longest slice that the game loads with, and the survey's meshes that it loads. */
async function stallRows(havok: Havok): Promise<Row[]> {
  const room = await sampleRoom('music_room');
  const [{ collision }, scanned] = [await surveyRoom(room), solidMeshes(room)];
  gc!();
  const [ours, baseline] = await inTurns(
    () => longestStallMs(havok, collision, COLLIDER_BUDGET_MS.slice),
    () => oneMeshShapeMs(havok, scanned),
  );
  const name = 'longest stall while music_room enters physics';
  return [{ name, unit: 'ms', ours, baseline, target: atMostTimes(0.02) }];
}

async function roomRows(name: SampleName): Promise<Row[]> {
  const survey = await surveyRoom(await sampleRoom(name));
  // Each has a Havok to itself, so that the baseline's memory is not counted as ours.
  const world = new World(await loadHavokFromDisk());
  const stock = stockRoom(await loadHavokFromDisk(), survey.collision);
  world.room.setMeshes(survey.collision);
  world.room.finish();
  const players = [ourPlayer(world), stockPlayer(stock.scene)];
  const repeats = Array.from({ length: REPEATS }, () => stepTimes(survey, players));
  const [ours, baseline] = players.map((_, side) => repeats.map((times) => times[side]));
  const lost = groundLost(survey, world, players);
  stock.dispose();
  const { early, late } = memoryInPlay(world, survey.people[0]);
  world.dispose();
  const stepTarget = LARGEST.includes(name) && { target: atMostTimes(0.5) };
  return [
    { name: `hero step, p99: ${name}`, unit: 'µs', ours, baseline, ...stepTarget },
    {
      name: `ground lost on level floor: ${name}`,
      unit: 'steps',
      ours: lost[0],
      baseline: lost[1],
      target: atMost(0, 'steps'),
    },
    ...(['havok', 'script'] as const).map((heap) => ({
      name: `memory after 10 minutes beside 1, ${heap}: ${name}`,
      unit: 'KiB',
      ours: late[heap],
      baseline: early[heap],
      target: noGrowth(MEMORY_NOISE_KIB[heap], 'KiB'),
    })),
  ];
}

export default async function (): Promise<Row[]> {
  const rows = await stallRows(await loadHavokFromDisk());
  for (const name of SAMPLE_NAMES) rows.push(...(await roomRows(name)));
  return rows.sort((a, b) => a.name.localeCompare(b.name));
}
