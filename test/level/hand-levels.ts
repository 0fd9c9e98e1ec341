import { boxMesh } from '../support/shapes';
import { furnishedRoom, levelOf, stage } from './fits';

export const DESK = () => boxMesh([-0.7, 0.35, -1.3], [0.9, 0.7, 0.9]);
export const home = await stage(furnishedRoom(DESK()));

/** Up onto one top, and then, in an act of its own, on by a piece that a hand works. */
export const across = (kind) =>
  levelOf({
    format: 2,
    places: {
      here: [{ at: 'furniture', minHeight: 0.6 }],
      there: [kind === 'drawer' ? { at: 'wall', height: 0.9 } : { at: 'furniture' }],
    },
    routes: [
      { act: {}, to: 'here' },
      { act: {}, to: 'there', by: [kind] },
    ],
  });
