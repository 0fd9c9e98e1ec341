import { steppingStone } from './platform';

export const crumble = steppingStone('crumble');
