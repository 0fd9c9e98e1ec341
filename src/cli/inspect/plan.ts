import { yawDirection } from '../../math/pose';
import { add, flatLength, type Vec3 } from '../../math/vector';
import { measureTriangles, vectorAt } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { thingAt } from '../../survey/queries/things';
import { SCANNED_MESH_ID } from '../../survey/repair/repair';
import type { Survey } from '../../survey/types';
import { PALETTE } from '../../view/palette';
import {
  isOnStorey,
  outlinePath,
  pixelText,
  projectionOf,
  slicePath,
  STOREY_M,
  type Pixel,
  type Projection,
} from './plan-shapes';
import { drawOpenings, drawOutside, drawThings, THING_MARKS } from './plan-things';
import { fixed, type Inspection } from './report';

const MARGIN_PX = 48;
const HEADER_PX = 120;
const FOOTER_PX = 160;
const LEGEND_ROW_PX = 30;
const LARGEST_ROOM_PX: Pixel = [864, 900];
const LYING_NORMAL_Y = 0.5;

/** Painted in this order. */
const LAYERS = {
  added: { title: 'unseen floor', fill: 'url(#unseen)', stroke: 'none' },
  floor: { title: 'floor', fill: '#f6e3bf', stroke: 'none' },
  other: { title: 'other', fill: '#d9d4ef', stroke: PALETTE.haze },
  seat: { title: 'seat', fill: PALETTE.mint, stroke: '#1f9c7b' },
  bed: { title: 'bed', fill: '#ffb8d2', stroke: '#d9568c' },
  shelf: { title: 'shelf', fill: PALETTE.sky, stroke: '#2f86c9' },
  table: { title: 'table', fill: PALETTE.tangerine, stroke: '#c96d0c' },
};
type Layer = keyof typeof LAYERS;

/** A labelled floor plan of the player's storey, as an SVG file. */
export function drawPlan({ name, survey, spawns }: Inspection): string {
  const { floor, floors, scan, bounds } = survey;
  const floorY = floor?.y ?? bounds.min[1];
  const view = projectionOf(survey, [floorY - STOREY_M.below, floorY + STOREY_M.above], LARGEST_ROOM_PX);
  const [width, height] = [view.size[0] + 2 * MARGIN_PX, view.size[1] + HEADER_PX + FOOTER_PX];
  const facts = [
    floor ? `${floor.area.toFixed(1)} m² of floor at y = ${fixed(floor.y)} m` : 'no floor found',
    ...(floors.length > 1 ? [`${floors.length} floor levels`] : []),
    scan.complete ? 'scan complete' : `scan incomplete: ${scan.missing.join(' and ')}`,
  ];
  const onStorey = spawns.filter(
    ({ head }) => head.position[1] > floorY && head.position[1] < floorY + 1.5 * STOREY_M.above,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Fredoka, Nunito, system-ui, sans-serif" font-size="14" fill="${PALETTE.ink}" stroke-linejoin="round" stroke-linecap="round">`,
    `<title>Floor plan of ${escapeText(name)}</title>`,
    `<defs><pattern id="unseen" width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="8" height="8" fill="${LAYERS.floor.fill}"/><rect width="2" height="8" fill="${PALETTE.biscuit}" opacity=".55"/></pattern></defs>`,
    `<rect width="100%" height="100%" fill="${PALETTE.cream}"/>`,
    `<text x="${MARGIN_PX}" y="56" font-size="28" font-weight="600">${escapeText(name)}</text>`,
    `<text x="${MARGIN_PX}" y="82" opacity=".75">${facts.join(' · ')}</text>`,
    `<g transform="translate(${MARGIN_PX} ${HEADER_PX})">`,
    ...drawRoom(survey, floorY, view),
    ...drawOutside(survey, floorY, view),
    ...drawThings(survey, floorY, view),
    ...drawOpenings(survey, floorY, view),
    ...onStorey.map((spawn) => drawSpawn(spawn, view)),
    '</g>',
    `<g transform="translate(${MARGIN_PX} ${height - FOOTER_PX + 50 + LEGEND_ROW_PX})">${drawLegend()}${drawScale(view)}</g>`,
    '</svg>\n',
  ].join('\n');
}

/** XML has no way to write most control characters, not even as references. */
const escapeText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function drawRoom(survey: Survey, floorY: number, view: Projection): string[] {
  const paths = new Map<Layer, string>();
  let walls = '';
  for (const mesh of survey.collision) {
    const triangles = measureTriangles(mesh);
    const chosen = new Map<Layer, number[]>();
    for (let triangle = 0; triangle < triangles.count; triangle++) {
      const [center, normal] = [vectorAt(triangles.centers, triangle), vectorAt(triangles.normals, triangle)];
      if (normal[1] < LYING_NORMAL_Y || !isOnStorey(center, floorY)) continue;
      const layer = mesh.id === SCANNED_MESH_ID ? layerAt(survey, center, normal) : 'added';
      if (!chosen.get(layer)?.push(triangle)) chosen.set(layer, [triangle]);
    }
    for (const [layer, some] of chosen)
      paths.set(layer, (paths.get(layer) ?? '') + outlinePath(triangles, some, view));
    walls += slicePath(triangles, floorY + STOREY_M.cut, view);
  }
  return [
    ...Object.entries(LAYERS).map(
      ([layer, { fill, stroke }]) =>
        `<path fill="${fill}" stroke="${stroke}" d="${paths.get(layer as Layer) ?? ''}"/>`,
    ),
    `<path fill="none" stroke="${PALETTE.ink}" stroke-width="4" d="${walls}"/>`,
  ];
}

function layerAt(survey: Survey, point: Vec3, normal: Vec3): Layer {
  const kind = surfaceKindAt(survey, point, normal);
  if (kind === 'floor' || kind === 'table' || kind === 'seat') return kind;
  return thingAt(survey, point)?.kind ?? (kind === 'wall' || kind === 'ceiling' ? 'other' : kind);
}

const playerMark = (at: Pixel, [x, y]: Pixel): string =>
  `<g transform="matrix(${[x, y, -y, x].map((value) => value.toFixed(3)).join(' ')} ${pixelText(at)})" fill="${PALETTE.grape}"><path d="M0 0 19 -11 A22 22 0 0 1 19 11Z" opacity=".35"/><circle r="7" stroke="#fff" stroke-width="2"/></g>`;

const heroMark = (at: Pixel): string =>
  `<circle transform="translate(${pixelText(at)})" r="7" fill="${PALETTE.berry}" stroke="#fff" stroke-width="2"/>`;

function drawSpawn(
  { head, feet }: Inspection['spawns'][number],
  { toPixel, pixelsPerMetre }: Projection,
): string {
  const [eyes, ahead] = [toPixel(head.position), toPixel(add(head.position, yawDirection(head.yaw)))];
  const player = playerMark(eyes, [
    (ahead[0] - eyes[0]) / pixelsPerMetre,
    (ahead[1] - eyes[1]) / pixelsPerMetre,
  ]);
  if (!feet) return player;
  const sight = `<path d="M${pixelText(eyes)} ${pixelText(toPixel(feet))}" stroke="${PALETTE.grape}" stroke-width="2" stroke-dasharray="1 6"/>`;
  return sight + player + heroMark(toPixel(feet));
}

function drawLegend(): string {
  const swatch = (layer: Layer): [string, string] => [
    `<rect y="-8" width="16" height="16" rx="4" fill="${LAYERS[layer].fill}" stroke="${LAYERS[layer].stroke}"/>`,
    LAYERS[layer].title,
  ];
  const entries = [
    [`<path d="M1 0H15" stroke="${PALETTE.ink}" stroke-width="4"/>`, 'wall'],
    ...(['floor', 'added', 'table', 'seat', 'bed', 'shelf', 'other'] as const).map(swatch),
    [playerMark([0, 0], [1, 0]), 'player'],
    [heroMark([10, 0]), 'spawn'],
  ];
  return legendRow(entries, -LEGEND_ROW_PX) + legendRow(THING_MARKS, 0);
}

function legendRow(entries: string[][], y: number): string {
  let x = 0;
  return entries
    .map(([mark, title]) => {
      const entry = `<g transform="translate(${x} ${y})">${mark}<text x="25" y="5">${title}</text></g>`;
      x += 44 + 7.5 * title.length;
      return entry;
    })
    .join('');
}

/** A metre rule, and the room's own axes, as the plan is turned. */
function drawScale({ toPixel, pixelsPerMetre, size }: Projection): string {
  const metres = [1, 2, 5, 10, 50].find((length) => length * pixelsPerMetre >= 60) ?? 100;
  const rule = Math.min(size[0] / 2, metres * pixelsPerMetre);
  const origin = toPixel([0, 0, 0]);
  const axes = Object.entries({ X: toPixel([1, 0, 0]), Z: toPixel([0, 0, 1]) }).map(([axis, [x, y]]) => {
    const reach = (length: number): string =>
      pixelText(
        [x - origin[0], y - origin[1]].map(
          (part) => (part * length) / flatLength(x - origin[0], y - origin[1]),
        ) as Pixel,
      );
    return `<path d="M0 0 ${reach(20)}" stroke="${PALETTE.ink}" stroke-width="1.5"/><text transform="translate(${reach(30)})" y="4" font-size="11" text-anchor="middle">${axis}</text>`;
  });
  return (
    `<path d="M0 36v6h${rule.toFixed(1)}v-6" fill="none" stroke="${PALETTE.ink}" stroke-width="1.5"/>` +
    `<text x="${(rule + 10).toFixed(1)}" y="45">${Number((rule / pixelsPerMetre).toPrecision(2))} m</text>` +
    `<g transform="translate(${size[0] - 20} 36)">${axes.join('')}</g>`
  );
}
