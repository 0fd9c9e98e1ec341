import type { Course } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';
import type { LandedPlace } from '../plan/plan';
import type { Level, Picture } from '../format/schema';
import type { Site } from '../site/site';
import { sweepOf, volumeOf } from '../space/volume';
import { checkImage, eyeSize } from './image';
import { boxInAir, boxOnWall, stillHangs, type Wish } from './hooks';

/** A picture in a room. Its box is the image's, and its yaw looks into the room. The hero never touches it. */
export interface HungPicture extends Box, Pick<Picture, 'image' | 'stereo'> {
  /** Its index among the level's pictures. */
  index: number;
  isOnWall: boolean;
  /** A reward is wrapped until the hero comes to this point, or finishes. */
  unwrapAt?: Vec3 | 'goal';
}

interface Hanging {
  level: Level;
  site: Site;
  /** The fit that is being mended, whose pictures stay where they still can. */
  old?: { pictures: HungPicture[] };
}

interface Laid {
  course: Course;
  places: LandedPlace[];
  path: Vec3[];
}

const USUAL = { longerSideM: 0.6, heightM: 1.1 } as const;
const DEPTH_M = 0.03;
const TALLEST_M = 1.5;

function sizeOf({ image, stereo, width }: Picture): Vec3 | null {
  const checked = checkImage(image);
  if (!checked.ok) return null;
  const [across, up] = eyeSize(checked.size, stereo);
  const wide = Math.min(width ?? USUAL.longerSideM * Math.min(1, across / up), (TALLEST_M * across) / up);
  return [wide, (wide * up) / across, DEPTH_M];
}

/** Hangs each picture on a wall near its place, or else in the air. No picture ever keeps a level from fitting. */
export function hangPictures(
  { level, site, old }: Hanging,
  { course, places, path }: Laid,
): { pictures: HungPicture[]; notes: string[] } {
  const [pictures, notes]: [HungPicture[], string[]] = [[], []];
  const taken = level.pictures ? course.pieces.flatMap(sweepOf) : [];
  const goal = course.pieces.find(({ kind }) => kind === 'goal')?.center ?? course.start;
  for (const [index, picture] of (level.pictures ?? []).entries()) {
    const { image, stereo, as, near, height = USUAL.heightM } = picture;
    const size = sizeOf(picture);
    if (!size) continue;
    const place = places.find(({ name }) => name === near)?.position;
    const wish: Wish = { size, height, near: place ?? (as === 'reward' ? goal : course.start), taken };
    const before = old?.pictures.find((each) => each.index === index && each.isOnWall);
    const onWall = before && stillHangs(site, before, taken) ? before : boxOnWall(site, wish);
    const box = onWall ?? boxInAir(site, wish, path);
    if (!onWall)
      notes.push(`Picture ${index + 1} found no free wall, so it ${box ? 'floats' : 'is left out'}.`);
    if (!box) continue;
    const unwrapAt = as === 'reward' ? (place ?? 'goal') : undefined;
    pictures.push({ ...box, index, image, stereo, isOnWall: !!onWall, unwrapAt });
    taken.push(volumeOf(box));
  }
  return { pictures, notes };
}
