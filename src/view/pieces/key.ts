import { PIECE_KINDS } from '../../game/pieces/kinds';
import { isInAct } from '../../game/course';
import { lerp, raise, type Vec3 } from '../../math/vector';
import { smooth, wave } from '../draw/ease';
import { modelled } from '../draw/model';
import { above } from '../draw/scratch';
import { discStroke } from '../icon';
import { COLORS } from '../palette';
import { roundShadow, type Look, type Sitting } from './look';

const FLIGHT = { forS: 0.7, arcM: 0.3 } as const;

/** Where the flag or the goal is that waits for it. */
function lockOf({ piece, pieces, center }: Sitting): Vec3 {
  const act = piece.acts?.[0] ?? 0;
  const lock = pieces.find(
    (other) => PIECE_KINDS[other.kind].endsAct && isInAct(other, act) && !isInAct(other, act - 1),
  );
  return (lock ?? pieces.find(({ kind }) => kind === 'goal'))?.center ?? center;
}

const drawKey = modelled((brush) => {
  const shine = { glow: 0.45 };
  brush
    .turn({ roll: 30 })
    .add('ring', COLORS.sun, [0, 0.3, 0], [0.56, 0.15, 0.56], { pitch: 90, ...shine })
    .ball(COLORS[key.face.color], [0, 0.3, 0], 0.26, shine)
    .rod(COLORS.sun, [0, 0.06, 0], [0, -0.55, 0], 0.14, shine.glow)
    .add('box', COLORS.sun, [0.13, -0.47, 0], [0.26, 0.12, 0.1], shine)
    .add('box', COLORS.sun, [0.1, -0.27, 0], [0.2, 0.11, 0.1], shine);
});

/** It sways on the way. Once won it flies to the flag that it opens, which shows the player where to go. */
export const key: Look = {
  face: {
    title: 'Key',
    help: 'Lies on a route, and the flag waits for it.',
    color: 'coral',
    icon: (color) => [discStroke(8, 8, 5, color), ['M11.5 11.5L21 21M17 17l-3 3']],
  },
  shadow: roundShadow(0.7),
  draw(sitting) {
    const { brush, glows, color, piece, center, status, age, time, toPlayer, grown } = sitting;
    const flown = status === 'gone' ? age / FLIGHT.forS : 0;
    if (flown >= 1) return;
    const home = above(center, 0.008 * wave(0.5 * time));
    const at =
      flown > 0 ? raise(lerp(home, lockOf(sitting), smooth(flown)), FLIGHT.arcM * wave(flown / 2)) : home;
    const size = 1.5 * piece.size[1] * grown;
    brush.place(at, toPlayer + 28 * wave(0.4 * time) + 720 * flown).scale(size);
    glows.add('halo', color, at, 2.4 * size, 0.7);
    drawKey(brush);
  },
};
