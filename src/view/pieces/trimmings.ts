// The small things that each theme adds to the pieces.
import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { wave } from '../draw/ease';
import type { Glows } from '../draw/glows';
import { modelled } from '../draw/model';
import { xyz } from '../draw/scratch';
import { COLORS, rgbOf } from '../palette';
import { cellsAlong, onWall, quirkOf, SIDES } from './layout';

interface Pens {
  brush: Brush;
  glows: Glows;
  time: number;
}

/** Each draws in the brush's frame, and leaves that as it was. */
export interface Trimmings {
  /** A flower or the like, facing -Z, for a vine, a post or a frame. */
  ornament(pens: Pens, at: Vec3, acrossM: number): void;
  /** Round the rim of a platform of this size. It keeps off the top, where it would hide the hero's feet. */
  trimDeck?(pens: Pens, size: Vec3): void;
  /** On an enemy whose round body has this middle and size. */
  dressFoe?(pens: Pens, middle: Vec3, size: Vec3): void;
}

const { cream, sun, coral, berry, rose, leaf, sky } = COLORS;
const [GRASS, ICE, LAMP] = [rgbOf('#55bf47'), rgbOf('#d6f3ff'), rgbOf('#ffe28a')];
const MOST_A_SIDE = 10;

/** Visits points about `gapM` apart on the four sides of a box, with the yaw that faces out there. */
function roundRim(
  [width, , depth]: Vec3,
  gapM: number,
  visit: (x: number, z: number, yaw: number) => void,
): void {
  for (const side of SIDES) {
    for (const x of cellsAlong(width - 0.05, gapM, MOST_A_SIDE)) visit(x, (side * depth) / 2, 90 + 90 * side);
    for (const z of cellsAlong(depth - 0.05, gapM, MOST_A_SIDE)) visit((side * width) / 2, z, -90 * side);
  }
}

/** One unit across. */
const drawFlower = modelled((brush) => {
  for (let petal = 0; petal < 5; petal++) {
    const at: Vec3 = [0.28 * wave(petal / 5), 0.28 * wave(petal / 5 + 0.25), 0];
    brush.add('leaf', rose, at, [0.44, 0.16, 0.5], onWall(180 + 72 * petal, 0.5));
  }
  brush.ball(sun, [0, 0, -0.08], 0.34, { glow: 0.5 });
});

const drawBerries = modelled((brush) => {
  for (let each = 0; each < 3; each++)
    brush.ball(berry, [0.22 * wave(each / 3), 0.22 * wave(each / 3 + 0.25), 0], 0.42, { glow: 0.3 });
});

export const MEADOW: Trimmings = {
  ornament: ({ brush }, at, across) => drawFlower(brush, at, across),
  trimDeck({ brush, time }, size) {
    roundRim(size, 0.055, (x, z, yaw) => {
      const quirk = quirkOf(31 * x + 17 * z);
      const pitch = -68 + 6 * wave(0.4 * time + quirk);
      brush.add(
        'leaf',
        quirk > 0.5 ? GRASS : leaf,
        xyz(1.02 * x, size[1] / 2 - 0.026, 1.02 * z),
        xyz(0.042, 0.012, 0.04 + 0.025 * quirk),
        { yaw, pitch },
      );
    });
  },
  dressFoe({ brush, time }, [x, y, z], [width, height]) {
    for (const side of SIDES)
      brush.add(
        'leaf',
        leaf,
        [x + 0.13 * side * width, y + 0.58 * height, z + 0.15 * width],
        [0.2 * width, 0.05 * width, 0.32 * width],
        { yaw: -90 * side, pitch: 35 + 10 * wave(2 * time) },
      );
  },
};

export const FROST: Trimmings = {
  ornament: ({ brush }, at, across) => drawBerries(brush, at, across),
  trimDeck({ brush }, size) {
    roundRim(size, 0.07, (x, z) => brush.ball(cream, [x, -size[1] / 2, z], 0.026, { glow: 0.3 }));
  },
  dressFoe({ brush }, [x, y, z], [width, height, depth]) {
    brush.add(
      'ring',
      sky,
      [x, y + 0.04 * height, z + 0.08 * depth],
      [1.06 * width, 0.08 * width, 1.06 * height],
      { pitch: 90 },
    );
    for (const side of SIDES)
      brush.add(
        'ball',
        ICE,
        [x + 0.5 * side * width, y + 0.04 * height, z + 0.05 * depth],
        [0.24 * width, 0.36 * width, 0.36 * width],
        { glow: 0.5 },
      );
  },
};

export const FLOOD: Trimmings = {
  ornament({ brush }, at, across) {
    brush.add('star', COLORS.tangerine, at, [1.1 * across, 0.36 * across, 1.1 * across], {
      pitch: 90,
      glow: 0.35,
    });
  },
  trimDeck({ brush }, [width, height, depth]) {
    const across = Math.min(0.06, 0.3 * width);
    for (const side of SIDES) {
      const at: Vec3 = [0.5 * side * (width - across), -height / 2 - 0.3 * across, 0];
      brush.add('box', coral, at, [across, across, 0.9 * depth], { bevel: across });
      for (const end of SIDES)
        brush.add('ring', cream, [at[0], at[1], 0.22 * end * depth], [1.14 * across, 0.02, 1.14 * across], {
          pitch: 90,
        });
    }
  },
  dressFoe({ brush }, [x, y, z], [width, height, depth]) {
    brush.add('ring', sun, [x, y - 0.36 * height, z], [1.2 * width, 0.2 * width, 1.2 * depth]);
    for (const side of SIDES)
      brush.add(
        'ball',
        cream,
        [x + 0.5 * side * width, y - 0.36 * height, z],
        [0.22 * width, 0.22 * width, 0.26 * width],
      );
  },
};

function lamp({ brush, glows, time }: Pens, at: Vec3, across: number): void {
  brush.ball(LAMP, at, 0.55 * across, { glow: 1 });
  glows.add(
    'halo',
    sun,
    brush.here(at),
    2.6 * across * brush.zoom,
    0.7 + 0.2 * wave(0.5 * time + 9 * at[0] + 5 * at[1]),
  );
}

export const NIGHT: Trimmings = {
  ornament: lamp,
  trimDeck(pens, [width, height, depth]) {
    for (const x of SIDES) {
      for (const z of SIDES) {
        const top: Vec3 = [x * (width / 2 - 0.018), -height / 2, z * (depth / 2 - 0.018)];
        const bulb: Vec3 = [top[0], top[1] - 0.035, top[2]];
        pens.brush.rod(LAMP, top, bulb, 0.003);
        lamp(pens, bulb, 0.04);
      }
    }
  },
  dressFoe({ brush, time }, [x, y, z], [width, height, depth]) {
    for (const side of SIDES)
      brush.add(
        'leaf',
        COLORS.aqua,
        [x + 0.55 * side * width, y + 0.25 * height, z + 0.25 * depth],
        [0.4 * width, 0.06 * width, 0.55 * width],
        { yaw: -110 * side, pitch: 30 + 22 * wave(3 * time), roll: 50 * side, glow: 0.7 },
      );
  },
};
