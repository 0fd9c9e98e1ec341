// What `import 'roomhop'` gives a page or a worker.
import { loadHavok } from '../physics/havok';
import { loadDraco } from '../room/formats/draco-web';
import { bindApi } from './bind';

export * from './common';
export const { readRoom, fitLevel, checkProof, replayRun } = bindApi(loadHavok, loadDraco);
