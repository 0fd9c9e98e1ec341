import { SAMPLE_NAMES } from '../../src/room/samples';
import { RELEASED_LEVELS, testReleasedLevelsIn } from '../released/levels';

const LEVELS = Object.keys(RELEASED_LEVELS);
const LARGER_ROOMS = SAMPLE_NAMES.filter((name) => name !== 'office_small');

// Each level is fitted to the smallest sample, and to one of the others.
testReleasedLevelsIn('office_small', LEVELS);
for (const [turn, room] of LARGER_ROOMS.entries())
  testReleasedLevelsIn(
    room,
    LEVELS.filter((_, index) => index % LARGER_ROOMS.length === turn),
  );
