import { distance, raise, type Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
import { xyz } from '../draw/scratch';
import { inFrame } from './handle';
import { cellsAlong, oncePerPiece, onWall, quirkOf } from './layout';
import type { Look, Sitting } from './look';
import { PACE, sketched } from './sketch';

const STEMS = { gapM: 0.105, most: 6, jointM: 0.052, mostJoints: 24, windM: 0.036, thickM: 0.017 };
const RUNG_GAP_M = 0.11;
const LEAF_M = 0.088;
/** Leaves this near to a climber's middle shake. */
const RUSTLE_M = 0.2;
const FLOWERING_SHARE = 0.13;

interface Joint {
  from: Vec3;
  to: Vec3;
  /** How far up the vine it is, 0 to 1, and the side on which its leaf grows. */
  rise: number;
  side: number;
  quirk: number;
}

/** Stems that wind up side by side and cross their neighbours. They stay within the box, where the hero can climb. */
const jointsOf = oncePerPiece(({ size: [width, height], center }): Joint[] => {
  const count = Math.min(STEMS.mostJoints, Math.ceil(height / STEMS.jointM));
  return cellsAlong(width - 0.04, STEMS.gapM, STEMS.most).flatMap((x, stem) => {
    const pointAt = (joint: number): Vec3 => {
      const turn = joint / 6.5 + stem / 2 + 0.15 * quirkOf(stem + center[0]);
      return [x + STEMS.windM * wave(turn), height * (joint / count - 0.5), 0.005 * wave(turn + 0.25)];
    };
    return Array.from({ length: count }, (_, joint) => ({
      from: pointAt(joint),
      to: pointAt(joint + 1),
      rise: (joint + 1) / count,
      side: (joint + stem) % 2 ? 1 : -1,
      quirk: quirkOf(7.3 * stem + joint + center[2]),
    }));
  });
});

/** Its rungs say that this can be climbed, where a theme's other plants cannot. */
const drawTrellis = sketched(PACE.still, ({ brush, piece, style, grown }) => {
  const [width, height] = piece.size;
  const [bottom, top] = [-height / 2, height * (smooth(1.6 * grown) - 0.5)];
  for (const x of [-width / 2, 0, width / 2])
    brush.rod(style.rope, [x, bottom, 0.008], [x, top, 0.008], x ? 0.016 : 0.01, 0.3);
  for (const y of cellsAlong(height, RUNG_GAP_M, 14))
    brush.rod(
      style.rope,
      [-width / 2 - 0.02, y, 0.002],
      [width / 2 + 0.02, y, 0.002],
      y < top ? 0.012 : 0,
      0.3,
    );
});

const sproutedAt = (rise: number, grown: number): number => pop(4 * grown - 3 * rise);
const leafLength = (quirk: number, sprouted: number): number => LEAF_M * (0.8 + 0.45 * quirk) * sprouted;

/** With the leaves that keep still: one where each curls over the top, and three at its foot. */
const drawStems = sketched(PACE.still, (sitting) => {
  const { brush, piece, style, grown } = sitting;
  for (const { from, to, rise, side, quirk } of jointsOf(sitting)) {
    const long = leafLength(quirk, sproutedAt(rise, grown));
    const shown = Math.sign(long);
    brush.rod(style.stem, from, to, shown * STEMS.thickM * (1.15 - 0.5 * rise));
    if (rise === 1) {
      const [x, y] = to;
      brush
        .rod(style.stem, to, [x, y + 0.004, 0.05], shown * 0.011)
        .add('leaf', style.leaves[0], [x, y + 0.008, 0.06], [0.7 * long, 0.01, long], {
          yaw: 180 + 30 * side,
          pitch: 6,
        });
    }
    if (from[1] > -piece.size[1] / 2) continue;
    for (const yaw of [-60, 0, 60])
      brush.add(
        'leaf',
        style.leaves[1],
        [from[0] - yaw / 2400, from[1] + 0.016, -0.028],
        [0.6 * long, 0.01, long],
        { yaw, pitch: 22 },
      );
  }
});

const drawFlowers = sketched(PACE.swaying, (sitting) => {
  for (const { to, rise, quirk } of jointsOf(sitting)) {
    if (quirk < FLOWERING_SHARE)
      sitting.style.ornament(sitting, [to[0], to[1] - 0.01, -0.026], 0.05 * sproutedAt(rise, sitting.grown));
  }
});

const isClimbed = ({ rider, state }: Sitting): boolean => !!rider && !!state?.hero.velocity.some(Boolean);

const drawLeaves = sketched(
  (sitting) => (isClimbed(sitting) ? PACE.bustling : PACE.swaying),
  (sitting) => {
    const { brush, style, grown, time, rider } = sitting;
    const climber = rider && isClimbed(sitting) ? inFrame(sitting, raise(rider, 0.12)) : null;
    const joints = jointsOf(sitting);
    const finish = onWall(0, 0.25);
    const { yaw, pitch } = finish;
    for (let joint = 0; joint < joints.length; joint++) {
      const { to, rise, side, quirk } = joints[joint];
      const long = leafLength(quirk, sproutedAt(rise, grown));
      const nearness = climber ? 1 - Math.min(1, distance(to, climber) / RUSTLE_M) : 0;
      const lean =
        side * (55 + 60 * quirk) +
        6 * wave(0.35 * time + quirk + to[1]) +
        35 * nearness * wave(6 * time + quirk);
      const at = xyz(
        to[0] + 0.45 * long * wave(lean / 360),
        to[1] - 0.02 + 0.45 * long * wave(lean / 360 + 0.25),
        to[2] - 0.009 - 0.006 * quirk,
      );
      finish.yaw = yaw + 22 * side;
      finish.pitch = pitch - lean;
      brush.add('leaf', style.leaves[Math.floor(30 * quirk) % 3], at, xyz(0.76 * long, 0.014, long), finish);
    }
  },
);

/** Leafy stems that grow up a trellis, curl over the top, and rustle round a climber. */
export const vine: Look = {
  face: {
    title: 'Vine',
    help: 'Grows up a real side. The hero climbs it in any direction.',
    color: 'leaf',
    icon: (color) => [
      ['M11 12C5 13 3 10 3 6c5-1 8 1 8 6z', color],
      ['M13 16c0-5 3-7 8-6 0 4-2 7-8 6z', color],
      ['M11 22c4-6-3-11 2-20'],
    ],
    placing: { isFitted: true },
  },
  growsItself: true,
  sounds: { hold: 'rustle', release: 'rustle', step: 'rustle' },
  draw(sitting) {
    drawTrellis(sitting);
    drawStems(sitting);
    drawFlowers(sitting);
    drawLeaves(sitting);
  },
};
