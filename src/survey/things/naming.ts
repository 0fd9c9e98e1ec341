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
const BED = {
  heightsM: [0.15, 0.8] as Range,
  depthM: 0.75,
  lengthM: 1.6,
  areaM2: 1.1,
  singleM: 0.9,
  usualM: 0.71,
};
const SEAT = {
  heightsM: [0.28, 0.6] as Range,
  depthM: 0.25,
  areaM2: 0.06,
  stoolM2: 0.2,
  armchairM2: 0.22,
  cushionM: 0.3,
  couchM: 0.9,
  levelM: 0.06,
  seamM: 0.12,
};
const DESK_HEIGHTS_M: Range = [0.66, 0.85];
/** Tables that are sat at are made to one height. Cabinets and washing machines are made a little higher. */
const SITTING_HEIGHTS_M: Range = [0.69, 0.79];
const TABLE = { heightsM: [0.3, 1.15] as Range, depthM: 0.4, deskDepthM: 0.55, areaM2: 0.25, wideM: 0.8 };
const COFFEE_TABLE = { highestM: 0.55, lengthM: 1.6, benchDepthM: 0.5 };
const DESK_LENGTH_M = 0.95;
const SHELF = { lowestM: 0.25, lengthM: 0.55, deepestM: 0.7 };
/** A scanner's noise on wood stays under this. It is no less than on a made bed, so it tells only a heap from a top. */
const ROUGHEST_TOP_M = 0.02;
/** What is flatter than this is no cushion. */
const BOARD_ROUGHNESS_M = 0.006;

export function nameThing(traits: Traits, label?: string): Name {
  const hint = LABELS.get(label);
  if (hint && within(traits.height, hint.heightsM)) return { kind: hint.kind, soft: hint.soft };
  const kind = kindOf(traits);
  return { kind, soft: kind === 'bed' || (kind === 'seat' && isUpholstered(traits)) };
}

/** The second leg of a corner couch, and its footstool, have no backs of their own. They go on from it at its height. */
export function withWholeCouches(things: Thing[], traits: Traits[]): Thing[] {
  const isCouch = ({ kind, soft }: Thing): boolean => kind === 'seat' && soft;
  const named = [...things];
  const couches = things.filter(isCouch);
  for (const couch of couches) {
    for (const { to, widthM } of couch.gaps) {
      const [{ kind, label, tops }, { hollow, depth }] = [named[to], traits[to]];
      const isLevel = Math.abs(tops[0].y - couch.tops[0].y) <= SEAT.levelM && widthM <= SEAT.seamM;
      const isPlain = !label && hollow < 0.5 && (kind === 'shelf' || kind === 'other');
      if (isLevel && isPlain && depth >= SEAT.cushionM)
        couches.push((named[to] = { ...named[to], kind: 'seat', soft: true }));
    }
  }
  return named;
}

function kindOf(traits: Traits): ThingKind {
  if (isBed(traits)) return 'bed';
  if (isSeat(traits)) return 'seat';
  if (isTable(traits)) return 'table';
  return isShelf(traits) ? 'shelf' : 'other';
}

/** A table of a bed's size is higher than most beds, and is open beneath or stands free and is as flat as a board. */
function isBed({ height, area, depth, wholeLength, hollow, hasBack, roughness, freeSides }: Traits): boolean {
  if (height > BED.usualM && roughness <= BOARD_ROUGHNESS_M && freeSides >= 3) return false;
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

function isTable(traits: Traits): boolean {
  const { height, area, depth, roughness, covered } = traits;
  const isFit = within(height, TABLE.heightsM) && depth >= TABLE.depthM && area >= TABLE.areaM2;
  if (!isFit || roughness > ROUGHEST_TOP_M || covered > 0.5) return false;
  if (height < DESK_HEIGHTS_M[0]) return isLowTable(traits);
  return height > DESK_HEIGHTS_M[1] ? isHighTable(traits) : isDesk(traits);
}

/** A bench is narrow, a cot is long, and a seat has arms. What is solid must be hard and flat, with room all round. */
function isLowTable({ height, length, depth, roughness, hollow, hemmedSides, freeSides }: Traits): boolean {
  const isBench = depth < COFFEE_TABLE.benchDepthM && length > 2.5 * depth;
  if (isBench || length > COFFEE_TABLE.lengthM || hemmedSides > 2) return false;
  if (hollow > 0.5) return hemmedSides === 0 || depth >= TABLE.deskDepthM || length < 2 * depth;
  const isHard = roughness <= BOARD_ROUGHNESS_M && height <= COFFEE_TABLE.highestM;
  return isHard && depth >= TABLE.deskDepthM && freeSides === 4;
}

/** Scanners often fill in the dark under a desk, so a top of just a desk's height and size need not be open beneath. */
function isDesk({ height, length, depth, legroom, hemmedSides, freeSides }: Traits): boolean {
  if (legroom > 0.5) return true;
  // A small cabinet stands against a wall, and a small table under a cloth does not.
  const shortest = hemmedSides === 0 && freeSides >= 3 ? 0 : DESK_LENGTH_M;
  const hasSize = depth >= TABLE.deskDepthM && within(length, [shortest, 3 * depth]);
  return hasSize && (legroom > 0 || within(height, SITTING_HEIGHTS_M));
}

/** Counters are this high, and so are the tops of screens on a desk. A table stands on its own, over open floor. */
function isHighTable({ depth, legroom, freeSides }: Traits): boolean {
  return legroom > 0.5 && depth >= TABLE.deskDepthM && freeSides >= (depth >= TABLE.wideM ? 2 : 3);
}

/** Shelving, a sideboard, a cupboard or a sill. */
function isShelf({ height, length, depth, roughness, shelves }: Traits): boolean {
  const isLedge = length >= SHELF.lengthM && roughness <= ROUGHEST_TOP_M;
  return height >= SHELF.lowestM && depth <= SHELF.deepestM && (isLedge || shelves > 1);
}
