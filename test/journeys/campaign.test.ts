import { expect, test } from '@jest/globals';
import { measure } from '../../scripts/sweep/measure';
import { replay } from '../../src/game/replay';
import { CAMPAIGN } from '../../src/level/campaign';
import { dutiesOf } from '../../src/level/plan/duties';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { sampleRoom } from '../support/samples';
import { count, loadLevel, stage } from '../level/fits';
import { faultsOf, jumpsThatSlip } from '../level/judge';

const rooms = Object.fromEntries(
  await Promise.all(SAMPLE_NAMES.map(async (name) => [name, await stage(await sampleRoom(name))])),
);

/** The piece that a level is about. */
const IDEAS = {
  'helping-hand': 'palm',
  'snow-flinger': 'catapult',
  hailstones: 'cloud',
  'hold-the-bridge': 'drawbridge',
  'top-drawer': 'drawer',
  'hand-in-hand': 'target',
  boing: 'spring',
  'ferry-crossing': 'slider',
  'stomping-ground': 'enemy',
  'king-of-the-hill': 'brute',
  'going-up': 'lift',
  'mind-your-toes': 'spikes',
  'high-wire': 'zipline',
  'snow-chase': 'chaser',
  'biscuit-bridge': 'crumble',
  wallflower: 'vine',
  'merry-go-round': 'orbiter',
  'lock-and-key': 'switch',
  'through-the-wall': 'opening',
};

/** The levels whose proofs need a hand, and whether the hero rides it. */
const RIDES = {
  'helping-hand': true,
  'snow-flinger': false,
  hailstones: true,
  'hold-the-bridge': true,
  'top-drawer': false,
  'hand-in-hand': true,
};

test.each(CAMPAIGN.map((name, index) => [name, SAMPLE_NAMES[index % SAMPLE_NAMES.length]]))(
  '%s is proved in %s, for human hands, on real furniture and in front of the player',
  (name, roomName) => {
    const room = rooms[roomName];
    const fit = room.fit(loadLevel(name).level);
    const { leastInView, nearestSolidM, gems, stepsOnFurniture } = measure(fit, room.survey, room.world);
    expect(faultsOf(room, fit)).toEqual([]);
    expect(jumpsThatSlip(room.world, fit)).toEqual([]);
    expect(stepsOnFurniture).toBeGreaterThan(180);
    expect(fit.seconds).toBeGreaterThan(15);
    // Whatever is missing has a note.
    expect(gems + fit.notes.filter((note) => note.includes('left out with its gem')).length).toBe(3);
    expect(leastInView >= 0.9 && nearestSolidM >= 0.4).toBe(
      !fit.notes.some((note) => note.includes('no stand')),
    );
    // A route can be left out only if it has no key. Gates are searched in `test/level/shortcuts.test.ts`.
    const { level, plan, trinkets } = fit.basis;
    const isOpen = ({ type, leg }) => type !== 'gate' && !trinkets[leg].some(({ kind }) => kind === 'key');
    expect(dutiesOf(level, plan).filter(isOpen)).toEqual([]);
    if (IDEAS[name]) expect(count(fit, IDEAS[name])).toBeGreaterThan(0);
    // Among the faults is a proof that still finishes with its hands taken out.
    expect(!!fit.proof.hands).toBe(name in RIDES);
    if (RIDES[name]) expect(replay(fit.proof, room.world).trace.map((point) => point[3])).toContain('hand');
  },
);
