import type { Vec3 } from '../../math/vector';
import { isAtEdge } from '../ground/links';
import { floorUnder, isInside } from '../queries/floor';
import { spotPosition } from '../queries/ground';
import { levelRectangleRound } from '../surfaces/rectangle';
import type { SurfaceKind, Survey, Top } from '../types';

/** What is known of a room when its things are looked for. */
export type Mapped = Pick<Survey, 'collision' | 'floors' | 'floorPlan' | 'surfaces' | 'ground'>;

/** A top, with what the later stages need to know of it. */
export interface MappedTop extends Top {
  kind: SurfaceKind;
  floorY: number;
  spots: number[];
  /** Its outermost spots. */
  rim: Vec3[];
}

/** Lower than this are rugs, shoes and steps. */
const LOWEST_M = 0.15;
const HIGHEST_M = 2.3;
/** The hero's own footprint. */
const SMALLEST_M2 = 0.01;

/** A top for each patch of ground that is raised off the floor, largest first. */
export function raisedPatches(mapped: Mapped): MappedTop[] {
  const { ground } = mapped;
  const floorYs = ground.patches.map(({ middle }) => floorUnder(mapped, middle)?.y ?? Infinity);
  const spotsOf = ground.patches.map(({ kind, middle, area }, patch): number[] | null => {
    const height = middle[1] - floorYs[patch];
    const isRaised = kind !== 'floor' && height >= LOWEST_M && height <= HIGHEST_M;
    return isRaised && area >= SMALLEST_M2 && isInside(mapped, middle) ? [] : null;
  });
  for (let spot = 0; spot < ground.patch.length; spot++) spotsOf[ground.patch[spot]]?.push(spot);

  return spotsOf
    .flatMap((spots, patch): MappedTop[] => {
      if (!spots) return [];
      const { middle, area, kind } = ground.patches[patch];
      const rim = spots
        .filter((spot) => isAtEdge(ground.links, spot))
        .map((spot) => spotPosition(ground, spot));
      const y = middle[1];
      const rectangle = levelRectangleRound(rim, y);
      return [{ patches: [patch], y, area, middle, rectangle, kind, floorY: floorYs[patch], spots, rim }];
    })
    .sort((a, b) => b.area - a.area);
}

/** One top of two that lie level with each other. The first is the larger. */
export function joinTops(top: MappedTop, other: MappedTop): MappedTop {
  const rim = [...top.rim, ...other.rim];
  return {
    ...top,
    patches: [...top.patches, ...other.patches],
    area: top.area + other.area,
    rectangle: levelRectangleRound(rim, top.y),
    spots: [...top.spots, ...other.spots],
    rim,
  };
}

/** Its area over its length: the depth of a plain top, and of the legs of an L. */
export const meanDepthOf = ({ area, rectangle }: Top): number => area / Math.max(rectangle.size[0], 0.1);
