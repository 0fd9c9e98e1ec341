// Plays the proof of every campaign level in the sample rooms under the follow camera, untouched, and counts the
// take-offs at which the next foothold is plain to see. Usage: npm run sweep:camera [-- SEED [ROOM...]].
import { CAMPAIGN } from '../src/level/campaign';
import { isSampleName, SAMPLE_NAMES } from '../src/room/samples';
import { findWalls } from '../src/view/modelling/walls';
import { loadLevel, stage } from '../test/level/fits';
import { judgeCamera, SHOWN_TARGET, sumTallies, type Tally } from '../test/support/camera-judge';
import { sampleRoom } from '../test/support/samples';

const [seed = '1', ...named] = process.argv.slice(2);

function describe(name: string, { takeOffs, shown, hidden, offScreen, degrees, seconds }: Tally): string {
  const share = ((100 * shown) / takeOffs).toFixed(1);
  const turning = (degrees / seconds).toFixed(1);
  return `${name}: ${share}% of ${takeOffs} take-offs (${hidden} hidden, ${offScreen} off screen or under the HUD), turning ${turning}° a second`;
}

const rooms: Tally[] = [];
for (const name of named.length > 0 ? named.filter(isSampleName) : SAMPLE_NAMES) {
  const { survey, world, tryFit } = await stage(await sampleRoom(name));
  const walls = findWalls(survey);
  const tallies = CAMPAIGN.flatMap((level) => {
    const fit = tryFit(loadLevel(level).level, { seed: Number(seed) });
    if (!fit.ok) console.log(`${level} does not fit ${name}, and is left out.`);
    return fit.ok ? [judgeCamera(fit.proof, survey, walls, world)] : [];
  });
  world.dispose();
  rooms.push(sumTallies(tallies));
  console.log(describe(name, sumTallies(tallies)));
}
const all = sumTallies(rooms);
const isMet = all.shown >= SHOWN_TARGET * all.takeOffs && all.turnedInAir === 0;
console.log(`${describe('All', all)}. The target of ${100 * SHOWN_TARGET}% is ${isMet ? 'met' : 'MISSED'}.`);
process.exitCode = isMet ? 0 : 1;
