import { trackOf } from '../../game/hands/handle';
import { CATAPULT } from '../../game/pieces/catapult';
import { yawOf } from '../../math/pose';
import { add, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { wave } from '../draw/ease';
import { COLORS } from '../palette';
import { drawHandle, inFrame, knobStroke } from './handle';
import { SIDES } from './layout';
import { roundShadow, type Look, type Sitting } from './look';

const FORK = { heightM: 0.2, aheadM: 0.07, spreadM: 0.04, strideM: 0.11 };
const ARC_DOTS = 16;
const dot: Vec3 = [0, 0, 0];

/** The flight, as far along as the catapult is drawn, and a ring where it ends. */
function drawArc({ glows, piece, center, time, rider, travel = 0 }: Sitting): void {
  const { aim, bounceM = CATAPULT.bounceM } = piece;
  if (!aim) return;
  const isReady = travel >= CATAPULT.firesFrom;
  const color = isReady ? COLORS.sun : COLORS.cream;
  glows.add('ripple', color, raise(aim, 0.012), 0.2 + 0.02 * wave(time), rider ? 1 : 0.5);
  // A parabola that tops out `bounceM` up, and comes down at the aim's height.
  const end = 1 + Math.sqrt(Math.max(0, 1 - (aim[1] - center[1]) / bounceM));
  for (let each = 0; each < ARC_DOTS; each++) {
    const share = (each + ((1.5 * time) % 1)) / ARC_DOTS;
    const isLit = share < travel / CATAPULT.firesFrom;
    dot[0] = center[0] + (aim[0] - center[0]) * share;
    dot[1] = center[1] + bounceM * share * end * (2 - share * end);
    dot[2] = center[2] + (aim[2] - center[2]) * share;
    glows.add('dot', color, dot, isLit ? 0.026 : 0.014, isLit ? 1 : 0.55);
  }
}

/** A cup between two posts, on bands that thin as it is drawn back. */
export const catapult: Look = {
  face: {
    title: 'Catapult',
    help: 'Your hand draws it back with the hero in it.',
    color: 'berry',
    icon: (color) => [
      ['M16 22v-8l-4-9M16 14l5-9M12 5l-5 9 14-9'],
      ['M3 13h8a4 4 0 0 1-8 0z', color],
      knobStroke(4, 20),
    ],
    placing: { isFitted: true },
  },
  asks: 'With the hero in the cup, draw the yellow knob back and let go',
  shadow: roundShadow(1),
  sounds: { grip: 'stretch', launch: 'twang' },
  draw(sitting) {
    const { brush, color, piece, style, travel = 0, yaw } = sitting;
    const [width, height] = piece.size;
    const { from, to } = trackOf(piece);
    const ahead = yawOf(subtract(from, to)) - yaw;
    const way = (right: number, up: number, forward: number): Vec3 => {
      const [sin, cos] = [wave(ahead / 360), wave(ahead / 360 + 0.25)];
      return [right * cos - forward * sin, up, -right * sin - forward * cos];
    };
    const home = inFrame(sitting, piece.center);
    const legM = Math.max(0, (piece.legsM?.[0] ?? 0) - height);
    brush
      .disc(style.wood, [0, -0.004, 0], width, height - 0.008)
      .disc(COLORS.cream, [0, height / 2 - 0.004, 0], 0.84 * width, 0.008)
      .add('star', color, [0, height / 2, 0], [0.55 * width, 0.005, 0.55 * width], { yaw: ahead })
      .add('ring', color, [0, height / 2, 0], [width + 0.016, 0.024, width + 0.016]);
    for (const side of SIDES) {
      const foot = add(home, way(side * (width / 2 + 0.02), -height / 2 - 0.01, FORK.aheadM));
      const tip = add(foot, way(side * FORK.spreadM, FORK.heightM, -0.03 * travel));
      brush
        .rod(style.wood, foot, way(0, -height / 2, 0), 0.02)
        .rod(style.post, foot, tip, 0.028)
        .add('ball', style.post, foot, [0.06, 0.04, 0.06])
        .ball(style.rope, tip, 0.04)
        .rod(
          color,
          lerp(foot, tip, 0.86),
          way((side * width) / 2, height / 2, -0.02),
          0.016 - 0.007 * travel,
          0.2,
        );
      for (const end of legM > 0 ? SIDES : []) {
        const toe = add(foot, way(0.1 * side * legM, -legM, end * FORK.strideM - FORK.aheadM));
        brush.rod(style.post, foot, toe, 0.024).add('ball', style.post, toe, [0.06, 0.03, 0.06]);
      }
      style.ornament(sitting, raise(tip, 0.03), 0.045);
    }
    // The lever goes up behind the hero, and over its head to the knob.
    const knob = drawHandle(sitting, travel);
    const elbow = add(lerp([0, 0, 0], knob, 0.8), way(0, 0, -width / 2));
    brush
      .rod(style.post, way(0, 0, -width / 2), elbow, 0.018)
      .ball(style.rope, elbow, 0.028)
      .rod(style.post, elbow, knob, 0.018);
    drawArc(sitting);
  },
};
