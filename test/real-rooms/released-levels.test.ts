import { SAMPLE_NAMES } from '../../src/room/samples';
import { testReleasedLevelsIn } from '../released/levels';

for (const room of SAMPLE_NAMES.filter((name) => name !== 'office_small')) testReleasedLevelsIn(room);
