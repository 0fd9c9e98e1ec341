// What `import 'roomhop'` gives in Node.
import { bindApi } from '../api/bind';
import { loadHavokFromDisk } from './havok';
import { loadDraco } from './room-file';

export * from '../api/common';
export const { readRoom, fitLevel, checkProof, replayRun } = bindApi(loadHavokFromDisk, loadDraco);
