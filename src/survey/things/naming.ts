import type { Thing } from '../types';
import type { Group } from './grouping';
import { meanDepthOf } from './tops';

type Name = Pick<Thing, 'kind' | 'soft'>;

const BED = { highestM: 0.8, widthM: 0.8, lengthM: 1.6 };
const SOFT_SEAT_M2 = 0.25;

export function nameThing({ tops: [main], label }: Group, { under }: Pick<Thing, 'under'>): Name {
  const height = main.y - main.floorY;
  if (label?.label === 'bed') return { kind: 'bed', soft: true };
  if (label?.label === 'couch') return { kind: 'seat', soft: true };
  if (main.kind === 'table' || main.kind === 'shelf') return { kind: main.kind, soft: false };
  if (main.kind === 'seat') return { kind: 'seat', soft: main.area >= SOFT_SEAT_M2 && !under };
  const isBed =
    height <= BED.highestM && meanDepthOf(main) >= BED.widthM && main.rectangle.size[0] >= BED.lengthM;
  return isBed ? { kind: 'bed', soft: true } : { kind: 'other', soft: false };
}
