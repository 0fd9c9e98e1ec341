import type { Thing, ThingKind } from '../types';
import type { Traits } from './traits';

type Name = Pick<Thing, 'kind' | 'soft'>;
type Range = [least: number, most: number];

const within = (value: number, [least, most]: Range): boolean => value >= least && value <= most;

/** Geometry outranks labels: outside these heights the label is wrong. With no mesh, a seat's top is that of its back. */
const LABELS = new Map<string | undefined, Name & { heightsM: Range }>([
  ['table', { kind: 'table', soft: false, heightsM: [0.2, 1.25] }],
  ['couch', { kind: 'seat', soft: true, heightsM: [0.2, 1.25] }],
  ['chair', { kind: 'seat', soft: false, heightsM: [0.2, 1.25] }],
  ['bed', { kind: 'bed', soft: true, heightsM: [0.15, 1.9] }],
  ['shelf', { kind: 'shelf', soft: false, heightsM: [0.15, 2.5] }],
  ...['screen', 'lamp', 'plant', 'toilet', 'bathtub', 'sink', 'stove', 'stairs'].map(
    (label): [string, Name & { heightsM: Range }] => [
      label,
      { kind: 'other', soft: false, heightsM: [0, Infinity] },
    ],
  ),
]);

// The sizes of ordinary furniture.
const BED = { heightsM: [0.15, 0.8] as Range, depthM: 0.75, lengthM: 1.6, areaM2: 1.1, singleM: 0.9 };
const SEAT = {
  heightsM: [0.28, 0.6] as Range,
  depthM: 0.25,
  areaM2: 0.06,
  stoolM2: 0.2,
  armchairM2: 0.22,
  cushionM: 0.3,
  couchM: 0.9,
};
const DESK_HEIGHTS_M: Range = [0.66, 0.85];
const TABLE = { heightsM: [0.3, 1.15] as Range, depthM: 0.4, deskDepthM: 0.55, areaM2: 0.25 };
const SHELF = { lowestM: 0.25, lengthM: 0.55, deepestM: 0.7 };
/** A scanner's noise on wood stays under this. It is no less than on a made bed, so it tells only a heap from a top. */
const ROUGHEST_TOP_M = 0.02;

export function nameThing(traits: Traits, label?: string): Name {
  const hint = LABELS.get(label);
  if (hint && within(traits.height, hint.heightsM)) return { kind: hint.kind, soft: hint.soft };
  const kind = kindOf(traits);
  return { kind, soft: kind === 'bed' || (kind === 'seat' && isUpholstered(traits)) };
}

function kindOf(traits: Traits): ThingKind {
  if (isBed(traits)) return 'bed';
  if (isSeat(traits)) return 'seat';
  if (isTable(traits)) return 'table';
  return isShelf(traits) ? 'shelf' : 'other';
}

/** A table of a bed's size is higher than most beds, and open beneath. */
function isBed({ height, area, depth, wholeLength, hollow, hasBack }: Traits): boolean {
  if (hasBack && depth < BED.singleM) return false;
  if (!within(height, BED.heightsM) || depth < BED.depthM || wholeLength < BED.lengthM || area < BED.areaM2)
    return false;
  return hollow < 0.5 || (height < DESK_HEIGHTS_M[0] && depth >= BED.singleM);
}

function isSeat({ height, area, length, depth, hasBack, covered, shelves }: Traits): boolean {
  if (!within(height, SEAT.heightsM) || depth < SEAT.depthM || area < SEAT.areaM2 || shelves > 2)
    return false;
  // A stool has no back, and a chair's may be hidden by the table that it is pushed under.
  return hasBack || (length < 1.6 * depth && (area < SEAT.stoolM2 || covered > 0.5));
}

const isUpholstered = ({ area, length, depth, hollow }: Traits): boolean =>
  depth >= SEAT.cushionM && (length >= SEAT.couchM || (area >= SEAT.armchairM2 && hollow < 0.5));

/** Scanners often fill in the dark under a desk, so a deep top at a desk's height need not be open beneath. */
function isTable({ height, area, length, depth, roughness, hollow, covered }: Traits): boolean {
  const isFit = within(height, TABLE.heightsM) && depth >= TABLE.depthM && area >= TABLE.areaM2;
  if (!isFit || roughness > ROUGHEST_TOP_M || covered > 0.5) return false;
  const isDeep = depth >= TABLE.deskDepthM;
  if (height > DESK_HEIGHTS_M[1]) return isDeep && hollow > 0.5;
  return hollow > 0.5 || (isDeep && length < 3 * depth && within(height, DESK_HEIGHTS_M));
}

/** Shelving, a sideboard, a cupboard or a sill. */
function isShelf({ height, length, depth, roughness, shelves }: Traits): boolean {
  const isLedge = length >= SHELF.lengthM && roughness <= ROUGHEST_TOP_M;
  return height >= SHELF.lowestM && depth <= SHELF.deepestM && (isLedge || shelves > 1);
}
