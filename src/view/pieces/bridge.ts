import type { Piece } from '../../game/course';
import { distance, type Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
import { xyz } from '../draw/scratch';
import { COLORS, mixColors } from '../palette';
import { inFrame } from './handle';
import { cellsAlong, quirkOf, SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { drawPosts } from './posts';
import { PACE, sketched } from './sketch';

const PLANK = { everyM: 0.062, gapM: 0.009, most: 48 };
/** The handrails are low, so that they hide little of the hero. */
const RAIL = { heightM: 0.12, sagM: 0.055, planksToATie: 2 };
/** Planks this near to the hero give under it, by this much. The ground that it walks on stays level. */
const GIVE = { reachM: 0.22, depthM: 0.007 };

const drawPlanks = sketched(
  ({ rider }) => (rider ? PACE.waving : PACE.still),
  (sitting) => {
    const { brush, piece, style, grown, time, rider } = sitting;
    const [width, height, span] = piece.size;
    const planks = cellsAlong(span, PLANK.everyM, PLANK.most);
    const darker = mixColors(style.wood, COLORS.cocoa, 0.16);
    // Within a sketch, only the piece's own frame is known.
    const feet = rider && inFrame(sitting, rider);
    planks.forEach((z, at) => {
      const laid = pop(4 * grown - 3 * (0.5 - z / span));
      const quirk = quirkOf(at) - 0.5;
      const give = feet ? smooth(1 - distance(xyz(0, 0, z), feet) / GIVE.reachM) : 0;
      const size = xyz((width + 0.024 * quirk) * laid, height, span / planks.length - PLANK.gapM);
      // A little proud of the box, so that its ends show over the furniture that they lie on.
      brush.add(
        'box',
        at % 3 === 1 ? darker : style.wood,
        xyz(0.01 * quirk, 0.003 + 0.05 * (1 - laid) - GIVE.depthM * give, z),
        size,
        { bevel: 0.005, yaw: 6 * quirk, roll: 3 * give * wave(2.5 * time + quirk) },
      );
    });
  },
);

/** From the middle to the posts: sideways, and along. */
const spreadOf = ({ size }: Piece): number => size[0] / 2 + 0.004;
const endOf = ({ size }: Piece): number => Math.max(size[2] / 2 - 0.015, size[2] / 4);

/** A point on one of the two poles that the planks lie on. */
const under = (piece: Piece, side: number, z: number): Vec3 =>
  xyz(side * (spreadOf(piece) - 0.016), -piece.size[1] / 2, z);

const drawFrame = sketched(PACE.still, (sitting) => {
  const { brush, piece, style, grown } = sitting;
  const [spreadM, endZ, bottom] = [spreadOf(piece), endOf(piece), -piece.size[1] / 2];
  for (const side of SIDES) {
    const groundY = bottom - (piece.legsM?.[side > 0 ? 0 : 1] ?? 0);
    const topY = groundY + (RAIL.heightM + 0.012 - groundY) * pop(2 * grown);
    drawPosts(sitting, { z: side * endZ, spreadM, groundY, topY, bracedToY: Math.min(topY, bottom) });
    brush.rod(
      style.post,
      under(piece, side, endZ),
      under(piece, side, endZ * (1 - 2 * smooth(grown))),
      0.014,
    );
  }
});

/** They sway more under the hero. */
const drawRopes = sketched(
  ({ rider }) => (rider ? PACE.waving : PACE.swaying),
  (sitting) => {
    const { brush, piece, style, grown, time, rider } = sitting;
    const [spreadM, endZ] = [spreadOf(piece), endOf(piece)];
    const laidToZ = endZ * (1 - 2 * smooth(grown));
    const swayM = rider ? 0.008 * wave(1.7 * time) : 0.003 * wave(0.4 * time);
    const sagM = RAIL.sagM * Math.min(1, piece.size[2]);
    const railAt = (side: number, z: number): Vec3 => {
      const slack = 1 - (z / endZ) ** 2;
      return xyz(side * spreadM + swayM * slack, RAIL.heightM - sagM * slack, z);
    };
    const knots = [...cellsAlong(2 * endZ, RAIL.planksToATie * PLANK.everyM, PLANK.most), endZ];
    for (const side of SIDES) {
      knots.forEach((z, at) => {
        const lastZ = at > 0 ? knots[at - 1] : -endZ;
        const laid = Number(lastZ >= laidToZ - 1e-6);
        brush.rod(style.rope, railAt(side, lastZ), railAt(side, z), 0.011 * laid, 0.2);
        if (z === endZ) return;
        brush.rod(style.rope, railAt(side, z), under(piece, side, z), 0.006 * laid, 0.2);
        if (at % 3 === 1) style.ornament(sitting, railAt(side, z), 0.036 * laid);
      });
    }
  },
);

/** Planks on two ropes, between posts that stand on the real ground. It is laid plank by plank from its back end. */
export const bridge: Look = {
  face: {
    title: 'Bridge',
    help: 'Planks from one real thing to another.',
    color: 'biscuit',
    icon: (color) => [['M3 14h18v4H3z', color], ['M3 6v15M21 6v15M3 7q9 6 18 0M9 14v4M15 14v4']],
    placing: { isFitted: true },
  },
  shadow: BOX_SHADOW,
  growsItself: true,
  sounds: { step: 'plank' },
  draw(sitting) {
    drawPlanks(sitting);
    drawFrame(sitting);
    drawRopes(sitting);
  },
};
