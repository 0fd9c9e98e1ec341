import { CUSHION } from '../../game/pieces/cushion';
import { turnByYaw } from '../../math/pose';
import { add, type Vec3 } from '../../math/vector';
import { DOWN, raycast } from '../../survey/queries/raycast';
import { pop, wave, wobble } from '../draw/ease';
import { modelled } from '../draw/model';
import { above } from '../draw/scratch';
import { COLORS } from '../palette';
import { oncePerPiece, quirkOf, SIDES } from './layout';
import type { Look, Sitting } from './look';
import { PACE, sketched } from './sketch';

const STITCH = { gapM: 0.04, most: 40 };
/** The mark follows the real cushion this far up or down. */
const FEEL_M = 0.06;
const DENT_S = 0.45;
const FEATHERS = { count: 7, forS: 1.4 };

/** The middle, and a seam round the rim, each lying on the real surface. */
const markOf = oncePerPiece(({ center, size, yaw }, survey) => {
  const onSurface = (x: number, z: number): Vec3 => {
    const from = add(center, turnByYaw([x, FEEL_M, z], yaw));
    const hit = survey && raycast(survey, from, DOWN, 2 * FEEL_M);
    return [x, (hit ? FEEL_M - hit.distance : -size[1] / 2) + 0.006, z];
  };
  const count = 2 * Math.min(STITCH.most, Math.round((1.8 * (size[0] + size[2])) / STITCH.gapM));
  const squared = (share: number): number => Math.sign(share) * Math.abs(share) ** 0.7;
  const seam = Array.from({ length: count }, (_, at) =>
    onSurface((size[0] / 2) * squared(wave(at / count)), (size[2] / 2) * squared(wave(at / count + 0.25))),
  );
  return { middle: onSurface(0, 0), seam };
});

// It rests again before the last feather has fallen.
const sinceBounceS = ({ status, age }: Sitting): number =>
  status === 'active' ? age : age + CUSHION.reboundS;
const squashOf = (sitting: Sitting): number => wobble(0.7 * sinceBounceS(sitting));

const drawMark = sketched(PACE.still, (sitting) => {
  const { brush, color, piece, grown } = sitting;
  const { middle, seam } = markOf(sitting);
  const [side, size, squash] = [Math.min(piece.size[0], piece.size[2]), pop(grown), squashOf(sitting)];
  const drawnIn = (point: Vec3): Vec3 => [
    point[0] * (1 - 0.2 * squash),
    point[1] + 0.03 * Math.abs(squash),
    point[2] * (1 - 0.2 * squash),
  ];
  for (let at = 0; at < seam.length - 1; at += 2) {
    const thickM = at < seam.length * grown - 1 ? 0.018 : 0;
    brush.rod(at % 4 ? COLORS.cream : color, drawnIn(seam[at]), drawnIn(seam[at + 1]), thickM, 0.5);
  }
  brush.move(middle).scale(size * (1 + 0.4 * squash), size * (1 - 0.7 * squash));
  brush
    .disc(COLORS.cream, [0, 0, 0], 0.5 * side, 0.01, { glow: 0.4 })
    .add('ball', color, [0, 0.002, 0], [0.42 * side, 0.03, 0.42 * side], { glow: 0.4 });
  for (const yaw of [45, -45])
    brush.add('box', COLORS.cream, [0, 0.015, 0], [0.14 * side, 0.006, 0.008], { yaw, glow: 0.6 });
});

const drawArrow = modelled((brush) => {
  const color = COLORS[cushion.face.color];
  for (const way of SIDES)
    brush.add('box', color, [0.017 * way, 0, 0], [0.055, 0.016, 0.012], { roll: -38 * way, glow: 0.7 });
});

/** Only a mark, since the cushion is real: a stitched seam and a button. A bounce dents it, and feathers fly. */
export const cushion: Look = {
  face: {
    title: 'Cushion',
    help: 'Makes a real seat or bed bounce.',
    color: 'grape',
    icon: (color) => [['M3 12q9 2 18 0-1.5 4.5 0 9-9-2-18 0 1.5-4.5 0-9z', color], ['M8 7l4-4 4 4']],
    placing: { isFitted: true },
  },
  growsItself: true,
  sounds: { launch: 'flump' },
  draw(sitting) {
    const { brush, glows, color, piece, grown, time, toPlayer } = sitting;
    const { middle } = markOf(sitting);
    const side = Math.min(piece.size[0], piece.size[2]);
    const sinceS = sinceBounceS(sitting);
    const squash = squashOf(sitting);
    const size = pop(grown);
    const spot = brush.here(middle);
    drawMark(sitting);
    glows.add('pool', color, above(spot, 0.004), 1.25 * side, 0.45 * grown);
    glows.add(
      'pool',
      COLORS.ink,
      above(spot, 0.006),
      side * (1 + 0.3 * squash),
      0.6 * Math.max(0, 1 - sinceS / DENT_S),
    );

    for (let arrow = 0; arrow < 2; arrow++) {
      const rise = (0.7 * time + arrow / 2 + 0.25) % 1;
      drawArrow(
        brush.place(above(spot, 0.05 + 0.13 * rise), toPlayer).scale(size * Math.min(1, 2 * wave(rise / 2))),
      );
    }
    const flown = sinceS / FEATHERS.forS;
    for (let feather = 0; feather < FEATHERS.count && flown < 1; feather++) {
      const [quirk, burst] = [quirkOf(feather), 1 - Math.exp(-7 * flown)];
      brush
        .place(spot, (360 * feather) / FEATHERS.count)
        .move([
          0.02 * wave(2 * flown + quirk),
          (0.14 + 0.14 * quirk) * burst - 0.12 * flown,
          -(0.1 + 0.12 * quirk) * burst,
        ])
        .scale(1 - flown ** 4)
        .add('leaf', COLORS.cream, [0, 0, 0], [0.02, 0.005, 0.048], {
          roll: 50 * wave(2 * flown + quirk),
          pitch: 30,
          glow: 0.7,
        });
    }
  },
};
