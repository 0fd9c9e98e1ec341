import type { Piece, PieceKind } from '../../game/course';
import { nameInWords } from '../format/words';
import type { PlacedHint } from '../fit-result';
import type { Leg } from '../plan/plan';

/** A leg's hints, each where its action is first needed. One for an action that this room does not call for is left out. */
export function hintsOf({ stage, moves }: Leg): PlacedHint[] {
  return (stage.route.hints ?? []).flatMap((hint) => {
    const wanted = hint.action === 'jump' ? 'jump' : hint.action === 'crouch' ? 'crawl' : undefined;
    const move = moves.find(({ type }) => !wanted || type === wanted);
    return move ? [{ ...hint, position: move.from.at }] : [];
  });
}

/** What a route wished for and did not get, given every piece that it has. */
export function notesOf({ stage: { route, index, isLast }, moves }: Leg, pieces: Piece[]): string[] {
  const count = (...kinds: PieceKind[]): number => pieces.filter(({ kind }) => kinds.includes(kind)).length;
  const isFigure = (route.shape ?? 'direct') !== 'direct';
  const tallies: [what: string, got: number, wished?: number][] = [
    ['jumps', moves.filter(({ type }) => type === 'jump').length, isFigure ? route.jumps : 0],
    ['coins', count('coin'), route.coins],
    ['rows of spikes', count('spikes'), route.spikes],
    ['enemies', count('enemy'), route.enemies],
    ['toys', count('block', 'ball'), route.toys],
  ];
  const lacks = [
    ...tallies.flatMap(([what, got, wished = 0]) =>
      got < wished ? [`${got} of its ${wished} ${what}`] : [],
    ),
    ...[...new Set(isFigure ? route.pieces : [])].flatMap((kind) =>
      count(kind) === 0 ? [`no ${kind}`] : [],
    ),
    ...(route.checkpoint && !isLast && count('checkpoint') === 0 ? ['no new checkpoint'] : []),
  ];
  return lacks.length > 0
    ? [`Route ${index + 1}, to ${nameInWords(route.to)}, had room for ${lacks.join(', ')}.`]
    : [];
}
