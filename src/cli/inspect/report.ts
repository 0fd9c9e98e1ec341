import type { Head } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import { formatCount } from '../../room/formats/limits';
import { BODY } from '../../survey/body-size';
import { adviceFor } from '../../survey/scan';
import {
  SURFACE_KINDS,
  type Ground,
  type Opening,
  type Surface,
  type Survey,
  type Thing,
} from '../../survey/types';

export interface Inspection {
  name: string;
  format: string;
  assumed: string[];
  survey: Survey;
  spawns: { head: Head; feet: Vec3 | null }[];
}

const MOST_HEIGHTS_LISTED = 6;
const MOST_THINGS_LISTED = 12;

/** To a tenth of a millimetre, which is finer than any scan. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;
export const fixed = (value: number, digits = 2): string =>
  (Number(value.toFixed(digits)) + 0).toFixed(digits);
const squareMetres = (area: number): string => `${fixed(area, 1)} m²`;
const point = (position: Vec3): string => `(${position.map((value) => fixed(value)).join(', ')})`;

/** What `--json` prints. Scripts rely on these names: add to them, and never rename one. */
export function answerOf({ format, assumed, survey, spawns }: Inspection): unknown {
  const { triangles, bounds, area, scan, floor, floors, surfaces, ground, things, openings } = survey;
  const measures = {
    triangles,
    bounds,
    area,
    scan,
    floor,
    floors,
    ground: groundAreas(ground),
    surfaces: surfaces.map(({ kind, center, normal, area, height, rectangle }) => ({
      kind,
      center,
      normal,
      area,
      height,
      size: rectangle.size,
    })),
    // Patches are numbered only within the survey.
    things: things.map((thing) => ({
      ...thing,
      tops: thing.tops.map(({ y, area, middle, rectangle }) => ({ y, area, middle, size: rectangle.size })),
    })),
    openings,
  };
  return {
    format,
    assumed,
    doubts: survey.doubts,
    suggestedScale: survey.suggestedScale,
    ...(JSON.parse(
      JSON.stringify(measures, (_, value: unknown) => (typeof value === 'number' ? rounded(value) : value)),
    ) as object),
    spawns: spawns.map(({ head, feet }) => ({
      head: [...head.position, head.yaw],
      feet: feet?.map(rounded) ?? null,
    })),
  };
}

export function summaryOf({ name, format, assumed, survey, spawns }: Inspection): string {
  const { triangles, bounds, area, scan, floor, floors, surfaces, ground } = survey;
  const [width, height, depth] = subtract(bounds.max, bounds.min).map((side) => fixed(side, 1));
  const { standing, crawling, added } = groundAreas(ground);
  const rows: [string, string[]][] = [
    [
      'Assumed',
      assumed.length > 0 ? assumed : ['nothing: the format fixes the up axis, the unit and the winding'],
    ],
    ['Size', [`${width} × ${depth} m and ${height} m high, in ${formatCount(triangles)} triangles`]],
    [
      'Doubts',
      [
        ...survey.doubts,
        ...(survey.suggestedScale ? [`To scale it, add --scale ${survey.suggestedScale}.`] : []),
      ],
    ],
    [
      'Area',
      [
        `${squareMetres(area.total)}, of which ${squareMetres(area.horizontal)} is horizontal and ${squareMetres(area.wall)} is wall`,
      ],
    ],
    ['Scan', [scan.complete ? 'complete' : `incomplete: ${adviceFor(scan)}`]],
    [
      'Floor',
      [
        floor ? `${squareMetres(floor.area)} at y = ${fixed(floor.y, 3)}` : 'none found',
        ...floors
          .filter(({ y }) => y !== floor?.y)
          .map(({ y, area }) => `also ${squareMetres(area)} at y = ${fixed(y, 3)}`),
        ...(added >= 0.05 ? [`${squareMetres(added)} that the scanner did not see is floored over`] : []),
      ],
    ],
    [
      'Ground',
      [`the hero can stand on ${squareMetres(standing)} and crawl through ${squareMetres(crawling)}`],
    ],
    [
      'Surfaces',
      SURFACE_KINDS.flatMap((kind) => describeKind(surfaces.filter((surface) => surface.kind === kind))),
    ],
    [
      'Things',
      survey.things.slice(0, MOST_THINGS_LISTED).map(describeThing).concat(andMore(survey.things.length)),
    ],
    ['Openings', describeOpenings(survey.openings)],
    [
      'Spawn',
      spawns.map(
        ({ head, feet }) =>
          `${feet ? point(feet) : 'no free floor in sight'} for a head at ${point(head.position)}, yaw ${fixed(head.yaw, 0)}°`,
      ),
    ],
  ];
  const lines = rows.flatMap(([title, texts]) =>
    texts.map((text, at) => `${(at === 0 ? title : '').padEnd(10)}${text}`),
  );
  return [`${name} (${format})`, '', ...lines].join('\n');
}

function describeKind(surfaces: Surface[]): string[] {
  if (surfaces.length === 0) return [];
  const { kind } = surfaces[0];
  const area = squareMetres(surfaces.reduce((sum, surface) => sum + surface.area, 0));
  const heights = surfaces.slice(0, MOST_HEIGHTS_LISTED).map(({ height }) => fixed(height));
  const more = surfaces.length > heights.length ? ', …' : '';
  const at = ['table', 'seat', 'shelf'].includes(kind) ? `  at ${heights.join(', ')}${more} m` : '';
  return [`${kind.padEnd(8)}${String(surfaces.length).padStart(4)}${area.padStart(11)}${at}`];
}

function describeThing({ kind, soft, box, tops: [top], floorY, under }: Thing, at: number): string {
  const name = soft && kind === 'seat' ? 'soft seat' : kind;
  const size = `${fixed(box.size[0], 1)} × ${fixed(box.size[2], 1)} m`;
  return `${String(at).padEnd(3)}${name.padEnd(10)}${size}, top at ${fixed(top.y - floorY)} m${under ? ', open beneath' : ''}`;
}

const andMore = (things: number): string[] =>
  things > MOST_THINGS_LISTED ? [`and ${things - MOST_THINGS_LISTED} smaller`] : [];

const describeOpenings = (openings: Opening[]): string[] =>
  (['door', 'window'] as const).flatMap((kind) => {
    const count = openings.filter((opening) => opening.kind === kind).length;
    return count > 0 ? [`${count} ${kind}${count > 1 ? 's' : ''}`] : [];
  });

function groundAreas({ headroom, isAdded, cellSize }: Ground): {
  standing: number;
  crawling: number;
  added: number;
} {
  const crawling = headroom.filter((room) => room < BODY.heightM).length;
  const cell = cellSize * cellSize;
  return {
    standing: (headroom.length - crawling) * cell,
    crawling: crawling * cell,
    added: isAdded.filter(Boolean).length * cell,
  };
}
