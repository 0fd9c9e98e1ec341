import { loadHavokFromDisk } from '../src/cli/havok';
import type { Havok } from '../src/physics/havok';
import { World } from '../src/physics/world';
import type { RoomMesh } from '../src/room/room';
import { SAMPLE_NAMES, type SampleName } from '../src/room/samples';
import { solidMeshes } from '../src/room/solid';
import { surveyRoom } from '../src/survey/survey';
import { sampleRoom } from '../test/support/samples';
import { memoryInPlay } from './physics/memory';
import { ourPlayer, stockPlayer } from './physics/players';
import { groundLost, stepTimes } from './physics/steps';
import { percentile, type Row } from './report';
import { oneMeshShapeMs, stockRoom } from './stock-room';

const LARGEST: SampleName[] = ['living_room', 'music_room'];
const BUDGET_MS = 1;
const LOADS = 7;
/** The compiler's own data comes and goes in the script's heap. A leak of one small object a step is 1,500 KiB. */
const MEMORY_NOISE_KIB = { havok: 4, script: 128 };

/** The longest single call, from reporting the meshes to the last collider. */
function longestStallMs(havok: Havok, meshes: RoomMesh[]): number {
  const world = new World(havok);
  const now = () => performance.now();
  const timed = (call: () => void) => {
    const start = now();
    call();
    return now() - start;
  };
  let longest = timed(() => world.room.setMeshes(meshes));
  while (world.room.pending > 0) {
    longest = Math.max(
      longest,
      timed(() => world.room.work({ budgetMs: BUDGET_MS, now, near: [0, 0, 0] })),
    );
  }
  world.dispose();
  return longest;
}

async function stallRows(havok: Havok): Promise<Row[]> {
  const meshes = solidMeshes(await sampleRoom('music_room'));
  gc!();
  const stalls = Array.from({ length: LOADS }, () => longestStallMs(havok, meshes));
  const [ours, baseline] = [percentile(stalls, 0.5), oneMeshShapeMs(havok, meshes)];
  const name = 'longest stall while music_room enters physics';
  return [
    {
      name: `${name}, median of ${LOADS} loads`,
      unit: 'ms',
      ours,
      baseline,
      target: 'at most 1/50',
      met: ours <= baseline / 50,
    },
    { name: `${name}, first load with cold code`, unit: 'ms', ours: stalls[0], baseline },
  ];
}

async function roomRows(name: SampleName): Promise<Row[]> {
  const survey = await surveyRoom(await sampleRoom(name));
  // Each has a Havok to itself, so that the baseline's memory is not counted as ours.
  const world = new World(await loadHavokFromDisk());
  const stock = stockRoom(await loadHavokFromDisk(), survey.collision);
  world.room.setMeshes(survey.collision);
  world.room.finish();
  const players = [ourPlayer(world), stockPlayer(stock.scene)];
  const [ours, baseline] = stepTimes(survey, players);
  const lost = groundLost(survey, world, players);
  stock.dispose();
  const { early, late } = memoryInPlay(world, survey.people[0]);
  world.dispose();
  const stepTarget = LARGEST.includes(name) && { target: 'at most 1/2', met: ours <= baseline / 2 };
  return [
    { name: `hero step, p99: ${name}`, unit: 'µs', ours, baseline, ...stepTarget },
    {
      name: `ground lost on level floor: ${name}`,
      unit: 'steps',
      ours: lost[0],
      baseline: lost[1],
      target: 'never',
      met: lost[0] === 0,
    },
    ...(['havok', 'script'] as const).map((heap) => ({
      name: `memory after 10 minutes beside 1, ${heap}: ${name}`,
      unit: 'KiB',
      ours: late[heap],
      baseline: early[heap],
      target: `no growth (±${MEMORY_NOISE_KIB[heap]} KiB)`,
      met: late[heap] <= early[heap] + MEMORY_NOISE_KIB[heap],
    })),
  ];
}

export default async function (): Promise<Row[]> {
  const rows = await stallRows(await loadHavokFromDisk());
  for (const name of SAMPLE_NAMES) rows.push(...(await roomRows(name)));
  return rows.sort((a, b) => a.name.localeCompare(b.name));
}
