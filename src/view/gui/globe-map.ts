import { cosDeg } from '../../math/trig';
import { clamp } from '../../math/vector';
import { PALETTE } from '../palette';
import { fillBlobs, paintLand, type Blob, type Pen, type Point } from './globe-lands';
import { middleOfLand, spotsOfStops, type Spot } from './globe-layout';
import { paintStrokes } from './paint-strokes';
import { GEM_ICONS, GUI_ICONS } from './icons';
import { MEDAL_COLORS } from './medal-colors';
import type { GlobeLand, GlobePin, GlobeStop } from './menu';
import { FONT } from './theme';

export const MAP = { width: 1536, height: 768 };
/** In pixels. A finale's badge has this many rays round it. */
const BADGE = { radius: 33, rays: 12, gemSide: 22, gemsBelow: 59 };
const LOCKED = { face: '#d9d5ee', rim: '#7d75a8', stars: 0 };
const UNPLAYED = { face: PALETTE.cream, rim: PALETTE.ink, stars: 0 };
const BANNER = { latitude: 33, font: 33, widest: 240 };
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

function pointOf({ latitude, longitude }: Spot): [number, number] {
  return [(MAP.width * longitude) / 360, MAP.height * (0.5 - latitude / 180)];
}

function drawRoute(pen: Pen, points: [number, number][]): void {
  Object.assign(pen, { strokeStyle: PALETTE.biscuit, lineWidth: 8, lineCap: 'round' });
  pen.setLineDash([0, 14]);
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  pen.stroke();
  pen.setLineDash([]);
}

function drawBadge(pen: Pen, [x, y]: Point, { badge, medal, gems, isFinale, isLocked }: GlobeStop): void {
  const { radius, rays, gemSide, gemsBelow } = BADGE;
  const { face, rim, stars } = medal ? MEDAL_COLORS[medal] : isLocked ? LOCKED : UNPLAYED;
  const rayAt = (_: unknown, ray: number): Blob => [
    x + radius * cosDeg((360 * ray) / rays),
    y + radius * cosDeg((360 * ray) / rays - 90),
    8,
  ];
  if (isFinale) fillBlobs(pen, Array.from({ length: rays }, rayAt), isLocked ? rim : PALETTE.berry);
  else fillBlobs(pen, [[x, y + 4, radius]], PALETTE.ink);
  fillBlobs(pen, [[x, y, radius]], rim);
  fillBlobs(pen, [[x, y, radius - 5]], face);
  if (isLocked) return paintStrokes(pen, GUI_ICONS.lock, x - 19, y - 21, 38);
  Object.assign(pen, { fillStyle: PALETTE.ink, textAlign: 'center', textBaseline: 'middle' });
  pen.font = `600 ${stars ? 30 : 38}px ${FONT}`;
  pen.fillText(badge, x, stars ? y - 7 : y + 1);
  pen.font = `600 13px ${FONT}`;
  pen.fillText('★'.repeat(stars), x, y + 13);
  gems.forEach((mark, index) => {
    const left = x + gemSide * (index - gems.length / 2);
    paintStrokes(pen, GEM_ICONS[mark].strokes, left, y + gemsBelow - gemSide / 2, gemSide);
  });
}

/** Draws at a place on the skin, which is squeezed towards the poles. */
function drawAt(pen: Pen, spot: Spot, draw: () => void): void {
  pen.save();
  pen.translate(...pointOf(spot));
  pen.scale(1 / cosDeg(spot.latitude), 1);
  draw();
  pen.restore();
}

function drawBanner(pen: Pen, title: string): void {
  const { font, widest } = BANNER;
  Object.assign(pen, { fillStyle: 'white', strokeStyle: PALETTE.ink, lineWidth: 10, lineJoin: 'round' });
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', font: `600 ${font}px ${FONT}` });
  pen.strokeText(title, 0, 0, widest);
  pen.fillText(title, 0, 0, widest);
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
  const tries = [0, 10, -10, 20, -20, 30, -30, 40, -40, 50, -50].map((by) =>
    clamp(latitude + by, -PIN.highestLatitude, PIN.highestLatitude),
  );
  return tries.find(isClear) ?? tries[0];
}

function drawPin(pen: Pen, name: string): void {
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
}

/** Paints the globe's skin, by longitude and latitude: the lands with their names, a badge for each stop, and the pins. */
export function paintMap(pen: Pen, lands: GlobeLand[], stops: GlobeStop[], pins: GlobePin[]): void {
  const spots = spotsOfStops(stops);
  const points = spots.map(pointOf);
  const spotsOn = (land: number): Spot[] => spots.filter((_, index) => stops[index].land === land);
  const banners = lands.map((_, land) => ({
    latitude: BANNER.latitude,
    longitude: middleOfLand(stops, spots, land),
  }));
  const taken = [...points, ...banners.map(pointOf)];
  const iceCaps = Array.from({ length: 32 }, (_, at): Blob => [
    (MAP.width * at) / 32,
    (at % 2) * MAP.height,
    80,
  ]);
  const layers = [
    () => fillBlobs(pen, iceCaps, 'white'),
    () =>
      lands.forEach(({ theme }, land) => paintLand(pen, theme, spotsOn(land).map(pointOf), MAP.height / 2)),
    () => drawRoute(pen, points),
    () => stops.forEach((stop, index) => drawBadge(pen, points[index], stop)),
    () => lands.forEach(({ title }, land) => drawAt(pen, banners[land], () => drawBanner(pen, title))),
    () =>
      mergePins(pins).forEach((pin) =>
        drawAt(pen, { ...pin, latitude: clearLatitude(pin, taken) }, () => drawPin(pen, pin.name)),
      ),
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
