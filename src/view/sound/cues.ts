import { bell, degreeHz, puff, slide, tune, wood } from './instruments';
import type { Note } from './note';

const SINE = { wave: 'sine' } as const;

const rattle = [0, 0.07, 0.16, 0.23, 0.34, 0.43, 0.55, 0.64].map((delayS, index) =>
  puff(900 + 350 * (index % 3), 600, 0.09, 0.7, { delayS }),
);
const sparkle = (delayS: number): Note[] => tune(bell, [10, 12, 13, 15], 0.07, 0.045, delayS);
const chord = (degrees: number[], delayS: number): Note[] =>
  degrees.flatMap((degree) => bell(degreeHz(degree), 0.14, delayS, 1.8));

/** Every sound, as notes. */
export const CUES = {
  move: wood(degreeHz(7), 0.16, 0, 0.12),
  confirm: tune(wood, [5, 8], 0.26, 0.07),
  back: tune(wood, [5, 3], 0.22, 0.07),
  appear: [slide(200, 700, 0.3, 0.3, SINE), ...sparkle(0.12)],
  'scan-wave': [
    puff(200, 5000, 2.6, 0.4, { attackS: 0.7 }),
    slide(65.4, 130.8, 2.6, 0.2, { attackS: 0.4 }),
    ...tune(bell, [0, 2, 3, 5, 7, 8, 10, 12], 0.11, 0.17, 0.15),
  ],
  record: [...tune(bell, [8, 10, 12, 13], 0.2, 0.09), ...chord([5, 8, 12, 15], 0.4)],

  step: [puff(1500, 900, 0.05, 0.16), slide(260, 190, 0.05, 0.06, SINE)],
  jump: [slide(300, 620, 0.22, 0.3), puff(1200, 2400, 0.07, 0.1)],
  'high-jump': [slide(260, 900, 0.36, 0.32, { wobble: 0.04 }), puff(900, 3000, 0.16, 0.15)],
  land: [slide(230, 90, 0.14, 0.42, SINE), puff(800, 350, 0.1, 0.4)],
  grab: [...wood(degreeHz(2), 0.25, 0, 0.12), puff(2200, 1400, 0.05, 0.2)],
  climbed: [slide(392, 587, 0.16, 0.22)],
  bonk: [...wood(degreeHz(-2), 0.4, 0, 0.18), slide(520, 300, 0.09, 0.15)],
  crushed: [slide(420, 70, 0.3, 0.14, { wave: 'square' })],

  coin: [...bell(degreeHz(8), 0.2, 0, 0.14), ...bell(degreeHz(8) * 2, 0.2, 0.055)],
  checkpoint: [puff(700, 2500, 0.25, 0.2), ...tune(bell, [3, 5, 7, 8], 0.2, 0.075)],
  gem: [...tune(bell, [7, 8, 10, 12, 13, 15], 0.17, 0.06), ...chord([8, 12, 15], 0.42), ...sparkle(0.55)],
  key: [...tune(bell, [5, 8, 12], 0.2, 0.06), puff(1400, 3200, 0.4, 0.12, { attackS: 0.1 })],
  // A fanfare, a sigh as the old pieces sink, and a rising run of pops as the new ones grow.
  act: [
    ...tune(wood, [3, 5, 7], 0.3, 0.08),
    ...chord([5, 8, 10], 0.26),
    puff(1200, 200, 0.6, 0.25, { attackS: 0.1 }),
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((pop) =>
      slide(degreeHz(pop), 2 * degreeHz(pop), 0.12, 0.15, { ...SINE, delayS: 0.45 + 0.11 * pop }),
    ),
  ],
  hold: [
    puff(3200, 2200, 0.04, 0.4),
    ...bell(degreeHz(11), 0.14, 0, 0.15),
    slide(300, 700, 0.3, 0.14, { delayS: 0.04 }),
  ],
  release: [puff(1400, 2800, 0.1, 0.25), slide(500, 760, 0.1, 0.1, SINE)],
  rustle: [0, 0.04, 0.09].map((delayS, leaf) =>
    puff(3600 - 700 * leaf, 2400, 0.08, 0.26, { delayS, attackS: 0.015 }),
  ),
  whirr: [
    slide(520, 560, 0.5, 0.06, { attackS: 0.08, wobble: 0.05 }),
    puff(2600, 2900, 0.5, 0.16, { attackS: 0.08 }),
  ],
  plank: wood(degreeHz(-1), 0.14, 0, 0.11),
  skate: [puff(5200, 3600, 0.3, 0.2, { attackS: 0.05 })],
  flump: [
    slide(150, 60, 0.18, 0.5, SINE),
    puff(600, 250, 0.2, 0.6),
    slide(130, 440, 0.55, 0.3, { ...SINE, delayS: 0.05, wobble: 0.12 }),
  ],
  hit: [
    slide(240, 55, 0.3, 0.55, SINE),
    puff(1600, 300, 0.16, 0.6),
    ...bell(degreeHz(4), 0.2, 0.02, 0.4),
    slide(150, 95, 0.6, 0.1, { wave: 'square', delayS: 0.14, attackS: 0.05, wobble: 0.14 }),
  ],
  // It swells, bursts, and leaves its crown to ring on the ground.
  vanquish: [
    slide(240, 55, 0.3, 0.5, SINE),
    slide(110, 900, 1.2, 0.2, { attackS: 0.4, wobble: 0.1 }),
    puff(1500, 150, 0.6, 0.8, { delayS: 0.68 }),
    ...chord([0, 5, 7, 10], 0.72),
    ...tune(bell, [13, 12, 13], 0.1, 0.09, 1.4),
  ],
  notice: [0, 0.13].flatMap((delayS) => [
    slide(480, 1150, 0.11, 0.3, { delayS }),
    puff(1800, 2600, 0.06, 0.2, { delayS }),
  ]),
  tick: [...wood(degreeHz(9), 0.24, 0, 0.1), ...wood(degreeHz(6), 0.14, 0.5, 0.08)],
  shut: [
    puff(1400, 300, 0.2, 0.4),
    slide(180, 70, 0.25, 0.4, { ...SINE, delayS: 0.13 }),
    ...tune(bell, [-1, -3], 0.22, 0.05, 0.13),
  ],
  launch: [slide(140, 560, 0.7, 0.42, { wobble: 0.3 }), puff(500, 1500, 0.06, 0.3)],
  stomp: [slide(620, 130, 0.18, 0.42), puff(1400, 400, 0.1, 0.4), ...tune(bell, [8, 10], 0.14, 0.06, 0.08)],
  shake: rattle,
  collapse: [puff(1100, 180, 0.55, 0.9), ...tune(wood, [1, -1, -3], 0.2, 0.07)],
  rebuild: [slide(260, 520, 0.16, 0.16, SINE)],
  switch: [puff(3000, 1800, 0.04, 0.5), ...tune(wood, [0, 5], 0.34, 0.09)],
  gate: [puff(300, 1400, 0.8, 0.4, { attackS: 0.12 }), ...tune(wood, [2, 3, 4, 5, 7], 0.2, 0.07, 0.15)],
  locked: tune(wood, [-1, -1], 0.36, 0.13),
  unlock: [...tune(bell, [5, 8, 10], 0.18, 0.1, 0.2), ...sparkle(0.5)],
  goal: [...tune(wood, [3, 5, 7, 8, 7, 8], 0.3, 0.1), ...chord([0, 5, 7, 8, 10], 0.64), ...sparkle(0.8)],

  grip: wood(degreeHz(5), 0.2, 0, 0.08),
  drop: wood(degreeHz(2), 0.14, 0, 0.08),
  latch: tune(wood, [3, 7], 0.3, 0.07),
  creak: [
    ...wood(degreeHz(5), 0.18, 0, 0.08),
    slide(170, 240, 0.3, 0.06, { wave: 'square', attackS: 0.05, wobble: 0.2 }),
  ],
  stretch: [
    ...wood(degreeHz(5), 0.18, 0, 0.08),
    slide(180, 520, 0.55, 0.14, { attackS: 0.15, wobble: 0.06 }),
  ],
  twang: [
    puff(1800, 500, 0.07, 0.5),
    slide(110, 98, 0.5, 0.4, { wobble: 0.35 }),
    slide(400, 1300, 0.6, 0.16, { ...SINE, delayS: 0.06 }),
  ],
  unroll: [...bell(degreeHz(10), 0.2), ...tune(wood, [0, 1, 2, 3, 4, 5, 7, 8], 0.2, 0.05, 0.06)],
  flick: [puff(2400, 900, 0.08, 0.4), slide(500, 1400, 0.18, 0.16, SINE)],
  shield: tune(bell, [8, 10], 0.1, 0.06),
  // A contented chirrup, and a clap with a cheer.
  pat: [
    puff(700, 500, 0.06, 0.25),
    slide(660, 990, 0.12, 0.14, SINE),
    slide(784, 1320, 0.2, 0.14, { ...SINE, delayS: 0.11, wobble: 0.06 }),
  ],
  'high-five': [puff(2400, 1300, 0.09, 0.9), puff(900, 600, 0.05, 0.5), ...sparkle(0.06)],

  shot: [slide(380, 1100, 0.14, 0.18, SINE)],
  bounce: [slide(520, 780, 0.1, 0.22, SINE)],
  pop: [slide(900, 1900, 0.05, 0.22, SINE), puff(3500, 2500, 0.03, 0.25)],
  kick: [...wood(degreeHz(3), 0.28, 0, 0.1), ...wood(degreeHz(6), 0.14, 0.06, 0.08)],
  stun: [slide(1200, 600, 0.7, 0.2, { ...SINE, wobble: 0.12 })],

  fall: [slide(900, 260, 0.5, 0.22, SINE)],
  hurt: [slide(520, 170, 0.34, 0.36, { wobble: 0.08 }), puff(2000, 600, 0.12, 0.4)],
  splash: [
    puff(900, 3800, 0.5, 0.7, { attackS: 0.02 }),
    ...[0, 1, 2].map((drip) =>
      slide(320 + 140 * drip, 900 + 200 * drip, 0.1, 0.16, { ...SINE, delayS: 0.1 + 0.09 * drip }),
    ),
  ],
  lava: [puff(5000, 2200, 0.5, 0.35), slide(330, 880, 0.3, 0.25, { wobble: 0.1 })],
  countdown: wood(degreeHz(9), 0.3, 0, 0.16),
  'out-of-time': [
    ...tune(wood, [4, 2, 1], 0.32, 0.2),
    slide(220, 165, 1, 0.3, { delayS: 0.6, wobble: 0.03 }),
  ],
} satisfies Record<string, Note[]>;

export type CueName = keyof typeof CUES;
