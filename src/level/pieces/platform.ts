import type { Piece, PieceKind } from '../../game/course';
import { DECK_M, platformAt } from '../plan/plan';
import type { Fitting } from './fitting';

/** A stone that stays where it is, and is only hopped over. */
export const steppingStone = (kind: PieceKind): Fitting => ({
  stone: {
    build: (
      {
        difficulty: {
          stoneM: [widthM, depthM],
        },
      },
      { on, yaw },
    ): Piece => platformAt(on, 0, { kind, yaw, size: [widthM, DECK_M, depthM] }),
  },
});

export const platform = steppingStone('platform');
