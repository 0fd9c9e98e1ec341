// Changes that might make a hand-built group fit, likeliest first.
import { PIECE_KINDS, roleOf } from '../../game/pieces/kinds';
import { add, clamp, flatDistance, raise, scale, subtract, type Vec3 } from '../../math/vector';
import { isSteppingKind, type Group, type GroupPiece } from '../format/schema';
import type { Advice, Edit } from './edits';

/** An easy jump between two platforms, from edge to edge. */
const EASY = { gapM: 0.25, riseM: 0.15, dropM: 0.3 } as const;
const WORTH_MOVING_M = 0.03;

const sizeOf = ({ kind, size }: GroupPiece): Vec3 => size ?? PIECE_KINDS[kind].size;
const inCentimetres = (point: Vec3): Vec3 =>
  point.map((metres) => Math.round(100 * metres) / 100 || 0) as Vec3;

/** How far a stone must move to be an easy jump from the one before it. */
function shiftFor(pieces: GroupPiece[], index: number): Vec3 | null {
  const [piece, before] = [
    pieces[index],
    pieces
      .slice(0, index)
      .filter(({ kind }) => isSteppingKind(kind))
      .at(-1),
  ];
  if (!before || !isSteppingKind(piece.kind)) return null;
  const [offset, apartM] = [subtract(piece.center, before.center), flatDistance(piece.center, before.center)];
  const way: Vec3 = apartM > 0 ? scale([offset[0], 0, offset[2]], 1 / apartM) : [1, 0, 0];
  const halfOf = (each: GroupPiece): number =>
    (Math.abs(way[0]) * sizeOf(each)[0] + Math.abs(way[2]) * sizeOf(each)[2]) / 2;
  const wanted = raise(
    scale(way, halfOf(before) + EASY.gapM + halfOf(piece)),
    clamp(offset[1], -EASY.dropM, EASY.riseM),
  );
  const shift = inCentimetres(subtract(wanted, offset));
  return shift.some((metres) => Math.abs(metres) >= WORTH_MOVING_M) ? shift : null;
}

function moved(name: string, pieces: GroupPiece[], index: number, shift: Vec3): Advice {
  const edits = pieces.flatMap(({ center, motion }, at): Edit[] => {
    const path = ['groups', name, 'pieces', at];
    const axis: Edit[] =
      motion?.type === 'orbit'
        ? [[[...path, 'motion', 'around'], inCentimetres(add(motion.around, shift))]]
        : [];
    return at < index ? [] : [[[...path, 'center'], inCentimetres(add(center, shift))], ...axis];
  });
  const others = index < pieces.length - 1 ? ', and those after it,' : '';
  return { words: `move piece ${index + 1}${others} by [${shift.join(', ')}]`, edits };
}

/** `culprit` is the index of the piece that the failure named, if it named one. */
export function* adviceForGroup(name: string, { pieces, where }: Group, culprit?: number): Generator<Advice> {
  const path = ['groups', name, 'pieces'];
  const lengthOf = (index: number): number => Math.max(...(shiftFor(pieces, index) ?? [0]).map(Math.abs));
  const index = culprit ?? [...pieces.keys()].sort((a, b) => lengthOf(b) - lengthOf(a))[0];
  const [piece, shift] = [pieces[index], shiftFor(pieces, index)];
  if (shift) yield moved(name, pieces, index, shift);
  if (piece.size && roleOf(piece) === 'hazard') {
    const center = inCentimetres(
      raise(piece.center, (PIECE_KINDS[piece.kind].size[1] - piece.size[1]) / 2 + 0.004),
    );
    yield {
      words: `leave out the "size" of piece ${index + 1}, and give it the "center" [${center.join(', ')}]`,
      edits: [
        [[...path, index, 'size'], null],
        [[...path, index, 'center'], center],
      ],
    };
  }
  if (culprit !== undefined && pieces.length > 1)
    yield { words: `take piece ${index + 1} out`, edits: [[[...path, index], null]] };
  if (where)
    yield {
      words: 'leave its "where" out, so that it floats in free air',
      edits: [[['groups', name, 'where'], null]],
    };
  for (let kept = pieces.length >> 1; kept >= 1; kept >>= 1)
    yield {
      words: `keep only its first ${kept === 1 ? 'piece' : `${kept} pieces`}`,
      edits: [[path, pieces.slice(0, kept)]],
    };
}
