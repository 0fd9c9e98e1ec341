// Doors and windows that a device named, but that are wall to the hero.
import { scale } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import type { Opening, Survey } from '../../survey/types';
import { rgbOf, type Rgb } from '../palette';
import type { Mural } from './murals';
import { darker, paler, WHITE, type Scheme } from './tints';
import { alongWall, KERB_M, pointOnWall, wallAt, type Wall } from './walls';

const FRAME_M = 0.06;
const PANE = { color: rgbOf('#b5e2ff'), wideM: 0.7 };
/** Where an opening is tried, as shares of its size. At least `FEWEST_CLOSED` of the nine places must be wall. */
const TRIED = [-0.35, 0, 0.35];
const FEWEST_CLOSED = 8;

function isClosed(survey: Survey, wall: Wall, { center, size }: Opening): boolean {
  const points = TRIED.flatMap((across) =>
    TRIED.map((up) =>
      pointOnWall(wall, alongWall(wall, center) + across * size[0], center[1] + up * size[1], KERB_M),
    ),
  );
  return (
    points.filter((from) => raycast(survey, from, scale(wall.normal, -1), 2 * KERB_M)).length >= FEWEST_CLOSED
  );
}

/** From the front to the back. */
function muralsOf({ kind, center, size: [width, height] }: Opening, wall: Wall, { wood }: Scheme): Mural[] {
  const plate = (x: number, y: number, wide: number, tall: number, color: Rgb): Mural => {
    const [along, middleY] = [alongWall(wall, center) + x, center[1] + y];
    return {
      wall,
      color,
      from: along - wide / 2,
      to: along + wide / 2,
      lowY: middleY - tall / 2,
      highY: middleY + tall / 2,
    };
  };
  const [innerWidth, innerHeight] = [width - 2 * FRAME_M, height - 2 * FRAME_M];
  const frame = plate(0, 0, width, height, WHITE);
  if (kind === 'door') {
    return [
      plate(0.4 * innerWidth, -0.03 * height, 0.05, 0.05, darker(wood, 0.5)),
      ...[-0.26, 0.2].map((y) => plate(0, y * height, 0.6 * innerWidth, 0.34 * height, paler(wood, 0.45))),
      plate(0, -FRAME_M / 2, innerWidth, height - FRAME_M, paler(wood, 0.3)),
      frame,
    ];
  }
  const panes = Math.max(2, Math.round(width / PANE.wideM));
  const bars = Array.from({ length: panes - 1 }, (_, bar) =>
    plate(width * ((bar + 1) / panes - 0.5), 0, FRAME_M / 2, innerHeight, WHITE),
  );
  return [
    ...bars,
    plate(0, 0.15 * height, innerWidth, FRAME_M / 2, WHITE),
    plate(0, 0, innerWidth, innerHeight, PANE.color),
    frame,
  ];
}

export function findOpenings(survey: Survey, walls: Wall[], colors: Scheme): Mural[] {
  return survey.openings.flatMap((opening) => {
    const wall = walls[wallAt(walls, opening.center, opening.normal) - 1] as Wall | undefined;
    const isShown = wall && Math.min(...opening.size) > 4 * FRAME_M && isClosed(survey, wall, opening);
    return isShown ? muralsOf(opening, wall, colors) : [];
  });
}
