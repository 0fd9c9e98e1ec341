import { SAMPLE_NAMES } from '../../src/room/samples';
import { RELEASED_LEVELS, testReleasedLevelsIn } from '../released/levels';

const LEVELS = Object.keys(RELEASED_LEVELS);

// Each level is fitted to one of the samples.
for (const [turn, room] of SAMPLE_NAMES.entries())
  testReleasedLevelsIn(
    room,
    LEVELS.filter((_, index) => index % SAMPLE_NAMES.length === turn),
  );
