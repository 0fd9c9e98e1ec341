import { randomBetween, seededRandom, type Random } from '../../math/random';
import { cosDeg } from '../../math/trig';
import { clamp } from '../../math/vector';
import { PALETTE } from '../palette';
import { spotOfStop, type Spot } from './globe-layout';
import { MEDAL_COLORS } from './medal-colors';
import type { GlobePin, GlobeStop } from './menu';
import { FONT } from './theme';

type Pen = CanvasRenderingContext2D;
type Blob = [x: number, y: number, radius: number];

export const MAP = { width: 1536, height: 768 };
const BADGE_RADIUS = 38;
/** Pins nearer to each other than `sharedWithin` are drawn as one. All but the latitude are in pixels. */
const PIN = {
  radius: 13,
  height: 28,
  font: 20,
  longestName: 130,
  sharedWithin: 40,
  clearance: [110, 85],
  highestLatitude: 72,
};
const LAND_COLORS = [
  PALETTE.mint,
  '#8fe36b',
  '#ffb3c7',
  PALETTE.mint,
  '#c5b3ff',
  '#8fe36b',
  PALETTE.tangerine,
];
/** Each shore is the same blobs drawn fatter. */
const SHORES = [
  { color: '#8fd6ff', width: 24 },
  { color: '#fff0c4', width: 9 },
];

function pointOf({ latitude, longitude }: Spot): [number, number] {
  return [(MAP.width * longitude) / 360, MAP.height * (0.5 - latitude / 180)];
}

function fillBlobs(pen: Pen, blobs: Blob[], color: string, fatter = 0): void {
  pen.fillStyle = color;
  for (const [x, y, radius] of blobs) {
    pen.beginPath();
    pen.arc(x, y, radius + fatter, 0, 2 * Math.PI);
    pen.fill();
  }
}

/** Each island reaches from its stop towards the nearer pole. */
function islandAt([x, y]: [number, number], random: Random): Blob[] {
  const outwards = Math.sign(y - MAP.height / 2);
  const lobe = (): Blob => [
    x + randomBetween(random, -55, 55),
    y + outwards * randomBetween(random, -15, 85),
    randomBetween(random, 22, 40),
  ];
  return [[x, y, 54], ...Array.from({ length: 8 }, lobe)];
}

function drawIsland(pen: Pen, island: Blob[], color: string): void {
  fillBlobs(pen, island, color);
  const trees = island.slice(1).map(([x, y]): Blob => [x, y, 9]);
  fillBlobs(
    pen,
    trees.map(([x, y, radius]) => [x + 2, y + 4, radius]),
    `${PALETTE.ink}30`,
  );
  fillBlobs(pen, trees, '#1fa67f');
}

function drawRoute(pen: Pen, points: [number, number][]): void {
  Object.assign(pen, { strokeStyle: 'white', lineWidth: 9, lineCap: 'round' });
  pen.setLineDash([0, 19]);
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  pen.stroke();
  pen.setLineDash([]);
}

function drawBadge(pen: Pen, [x, y]: [number, number], { badge, medal }: GlobeStop): void {
  const { face, rim, stars } = medal
    ? MEDAL_COLORS[medal]
    : { face: PALETTE.cream, rim: PALETTE.ink, stars: 0 };
  fillBlobs(pen, [[x, y + 5, BADGE_RADIUS]], PALETTE.ink);
  fillBlobs(pen, [[x, y, BADGE_RADIUS]], rim);
  fillBlobs(pen, [[x, y, BADGE_RADIUS - 5]], face);
  Object.assign(pen, { fillStyle: PALETTE.ink, textAlign: 'center', textBaseline: 'middle' });
  pen.font = `600 ${stars ? 36 : 44}px ${FONT}`;
  pen.fillText(badge, x, stars ? y - 7 : y + 2);
  pen.font = `600 15px ${FONT}`;
  pen.fillText('★'.repeat(stars), x, y + 17);
}

function mergePins(pins: GlobePin[]): GlobePin[] {
  const isNear = (a: GlobePin, b: GlobePin): boolean =>
    pointOf(a).every((part, axis) => Math.abs(part - pointOf(b)[axis]) < PIN.sharedWithin);
  const leaders = pins.map((pin) => pins.find((other) => isNear(pin, other))!);
  return [...new Set(leaders)].map((pin) => {
    const others = leaders.filter((leader) => leader === pin).length - 1;
    return others > 0 ? { ...pin, name: `${pin.name} +${others}` } : pin;
  });
}

/** The latitude nearest to its own at which a pin and its name cover no badge. */
function clearLatitude({ latitude, longitude }: Spot, badges: [number, number][]): number {
  const isClear = (tried: number): boolean => {
    const [x, y] = pointOf({ latitude: tried, longitude });
    return badges.every(([badgeX, badgeY]) => {
      const across = Math.abs(x - badgeX) % MAP.width;
      return (
        Math.min(across, MAP.width - across) > PIN.clearance[0] || Math.abs(y - badgeY) > PIN.clearance[1]
      );
    });
  };
  const tries = [0, 10, -10, 20, -20, 30, -30, 40, -40].map((by) =>
    clamp(latitude + by, -PIN.highestLatitude, PIN.highestLatitude),
  );
  return tries.find(isClear) ?? tries[0];
}

function drawPin(pen: Pen, { name, ...spot }: GlobePin, badges: [number, number][]): void {
  const latitude = clearLatitude(spot, badges);
  pen.save();
  pen.translate(...pointOf({ ...spot, latitude }));
  // The skin is squeezed towards the poles.
  pen.scale(1 / cosDeg(latitude), 1);
  Object.assign(pen, { fillStyle: PALETTE.berry, strokeStyle: 'white', lineWidth: 6, lineJoin: 'round' });
  pen.beginPath();
  pen.arc(0, -PIN.height, PIN.radius, 0.85 * Math.PI, 0.15 * Math.PI);
  pen.lineTo(0, 0);
  pen.closePath();
  pen.stroke();
  pen.fill();
  fillBlobs(pen, [[0, -PIN.height, PIN.radius / 2.5]], 'white');
  Object.assign(pen, {
    fillStyle: PALETTE.ink,
    textAlign: 'center',
    textBaseline: 'top',
    font: `600 ${PIN.font}px ${FONT}`,
  });
  pen.strokeText(name, 0, 4, PIN.longestName);
  pen.fillText(name, 0, 4, PIN.longestName);
  pen.restore();
}

/** Paints the globe's skin, by longitude and latitude: an island and a badge for each stop, and the pins. */
export function paintMap(pen: Pen, stops: GlobeStop[], pins: GlobePin[]): void {
  const points = stops.map((_, index) => pointOf(spotOfStop(index, stops.length)));
  const islands = points.map((point, index) => islandAt(point, seededRandom(index)));
  const iceCaps = Array.from({ length: 32 }, (_, at): Blob => [
    (MAP.width * at) / 32,
    (at % 2) * MAP.height,
    80,
  ]);
  const layers = [
    ...SHORES.map(
      ({ color, width }) =>
        () =>
          fillBlobs(pen, islands.flat(), color, width),
    ),
    () => fillBlobs(pen, iceCaps, 'white'),
    () =>
      islands.forEach((island, index) => drawIsland(pen, island, LAND_COLORS[index % LAND_COLORS.length])),
    () => drawRoute(pen, points),
    () => stops.forEach((stop, index) => drawBadge(pen, points[index], stop)),
    () => mergePins(pins).forEach((pin) => drawPin(pen, pin, points)),
  ];
  pen.fillStyle = PALETTE.sky;
  pen.fillRect(0, 0, MAP.width, MAP.height);
  for (const layer of layers) {
    // What runs off one side comes back on the other.
    for (const shift of [-MAP.width, MAP.width, 0]) {
      pen.setTransform(1, 0, 0, 1, shift, 0);
      layer();
    }
  }
}
