import { makePiece } from '../../game/pieces/kinds';
import { PIECE_NAMES } from '../../game/pieces/names';
import { THEMES } from '../../game/theme';
import type { Brush } from '../draw/brush';
import type { Glows } from '../draw/glows';
import { trace } from '../draw/model';
import { Tracing } from '../draw/tracing';
import { sittingAtRest } from './at-rest';
import { LOOKS } from './looks';
import { styleOf } from './styles';

/** Draws every kind of piece where it is never seen. Code is compiled when it first runs, which would hold up a frame of play. */
export function rehearseLooks(brush: Brush, glows: Glows): void {
  const paper = new Tracing();
  for (const theme of THEMES) {
    PIECE_NAMES.forEach((kind, index) => {
      const sitting = sittingAtRest({ brush, glows }, makePiece(kind, [0, 0, 0]), index);
      sitting.style = styleOf(theme);
      trace(paper, brush, glows, () => LOOKS[kind].draw(sitting));
    });
  }
}
