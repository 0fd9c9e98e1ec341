import { distance, type Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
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
  PACE.still,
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
      const give = feet ? smooth(1 - distance([0, 0, z], feet) / GIVE.reachM) : 0;
      const size: Vec3 = [(width + 0.024 * quirk) * laid, height, span / planks.length - PLANK.gapM];
      // A little proud of the box, so that its ends show over the furniture that they lie on.
      brush.add(
        'box',
        at % 3 === 1 ? darker : style.wood,
        [0.01 * quirk, 0.003 + 0.05 * (1 - laid) - GIVE.depthM * give, z],
        size,
        { bevel: 0.005, yaw: 6 * quirk, roll: 3 * give * wave(2.5 * time + quirk) },
      );
    });
  },
  ({ rider }) => rider !== null,
);

/** The posts and the ropes, which sway more under the hero. */
const drawRails = sketched(PACE.waving, (sitting) => {
  const { brush, piece, style, grown, time, rider } = sitting;
  const [width, height, span] = piece.size;
  const [spreadM, endZ] = [width / 2 + 0.004, Math.max(span / 2 - 0.015, span / 4)];
  const laidToZ = endZ - 2 * endZ * smooth(grown);
  const railAt = (side: number, z: number): Vec3 => {
    const slack = 1 - (z / endZ) ** 2;
    const sway = (rider ? 0.008 * wave(1.7 * time) : 0.003 * wave(0.4 * time)) * slack;
    return [side * spreadM + sway, RAIL.heightM - RAIL.sagM * slack * Math.min(1, span), z];
  };
  SIDES.forEach((end) => {
    const groundY = -height / 2 - (piece.legsM?.[end > 0 ? 0 : 1] ?? 0);
    const topY = groundY + (RAIL.heightM + 0.012 - groundY) * pop(2 * grown);
    drawPosts(sitting, { z: end * endZ, spreadM, groundY, topY, bracedToY: Math.min(topY, -height / 2) });
  });
  const ties = cellsAlong(2 * endZ, RAIL.planksToATie * PLANK.everyM, PLANK.most);
  for (const side of SIDES) {
    const under = (z: number): Vec3 => [side * (spreadM - 0.016), -height / 2, z];
    brush.rod(style.post, under(endZ), under(laidToZ), 0.014);
    let last = railAt(side, -endZ);
    for (const [at, z] of [...ties, endZ].entries()) {
      const knot = railAt(side, z);
      if (last[2] >= laidToZ - 1e-6) {
        brush.rod(style.rope, last, knot, 0.011, 0.2);
        if (z < endZ) brush.rod(style.rope, knot, under(z), 0.006, 0.2);
        if (z < endZ && at % 3 === 1) style.ornament(sitting, knot, 0.036);
      }
      last = knot;
    }
  }
});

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
    drawRails(sitting);
  },
};
