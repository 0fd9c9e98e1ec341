import type { JSX } from 'preact';
import { makePiece, PIECE_KINDS } from '../../../game/pieces/kinds';
import type { GroupPiece } from '../../../level/format/schema';
import { add, subtract } from '../../../math/vector';
import { changePiece, pieceAt } from '../../placing/adjust';
import { movedTo, sizeOf, turnedBy, type PieceSelection } from '../../placing/piece-ghost';
import { tidy } from '../../placing/scene';
import type { EditSession } from '../../session';
import { BUILDING_TOOLS, TOOLS } from '../../tools';
import { binder, ChoiceField, NumberField, TextField, TripleField, type Range } from './fields';

type Motion = NonNullable<GroupPiece['motion']>;

const OFFSETS: Range = { min: -5, max: 5, step: 0.05 };
const AXES = ['x', 'up', 'z'];

/** Another kind brings its own size, and the motion or channel that it needs. */
function asKind({ center }: GroupPiece, kind: GroupPiece['kind']): Partial<GroupPiece> {
  const fresh = movedTo({ kind, center: [0, 0, 0], ...TOOLS[kind].details }, center);
  return { size: undefined, motion: undefined, bounceM: undefined, channel: undefined, ...fresh };
}

function MotionFields({
  piece: { center },
  motion,
  change,
}: {
  piece: GroupPiece;
  motion: Motion;
  change: (motion: Motion) => unknown;
}): JSX.Element {
  return (
    <>
      <h3>Motion</h3>
      {motion.type === 'shuttle' ? (
        <TripleField
          label="Travels (m)"
          parts={AXES}
          range={OFFSETS}
          value={motion.by}
          onChange={(by) => change({ ...motion, by })}
        />
      ) : (
        <TripleField
          label="Circles a point (m away)"
          parts={AXES}
          range={OFFSETS}
          value={tidy(subtract(motion.around, center))}
          onChange={(away) => change({ ...motion, around: tidy(add(center, away)) })}
        />
      )}
      <NumberField
        label="Seconds a round"
        range={{ min: motion.type === 'orbit' ? -30 : 1, max: 30, step: 0.5 }}
        value={motion.periodS}
        onChange={(periodS = motion.periodS) => change({ ...motion, periodS })}
      />
      <NumberField
        label="Head start (0 to 1)"
        range={{ min: 0, max: 1, step: 0.05 }}
        empty="0"
        value={motion.phase}
        onChange={(phase) => change({ ...motion, phase })}
      />
    </>
  );
}

export function PieceFields({ session, self }: { session: EditSession; self: PieceSelection }): JSX.Element {
  const piece = pieceAt(session.level.value, self);
  const change = (patch: Partial<GroupPiece>): unknown => session.attempt(changePiece(self, () => patch));
  const { kind, center, yaw = 0, motion, channel } = piece;
  const usualThrowM = PIECE_KINDS[kind].throwsM?.(makePiece(kind, center));
  return (
    <>
      <ChoiceField
        label="Kind"
        value={kind}
        choices={BUILDING_TOOLS.map((name) => [name, TOOLS[name].title])}
        onChange={(other) => change(asKind(piece, other))}
      />
      <TripleField
        label="Position in its group (m)"
        parts={AXES}
        range={OFFSETS}
        value={center}
        onChange={(to) => change(movedTo(piece, to))}
      />
      <TripleField
        label="Size (m)"
        parts={['wide', 'thick', 'deep']}
        range={{ min: 0.01, max: 3, step: 0.01 }}
        value={sizeOf(piece)}
        onChange={(size) => change({ size })}
      />
      <NumberField
        label="Turn (°)"
        range={{ min: -360, max: 360, step: 15 }}
        value={yaw}
        onChange={(to = 0) => change(turnedBy(piece, to - yaw))}
      />
      {usualThrowM !== undefined && (
        <NumberField
          label="Throws (m)"
          range={{ min: 0.1, max: 1.5, step: 0.05 }}
          empty={String(usualThrowM)}
          {...binder(piece, change)('bounceM')}
        />
      )}
      {channel !== undefined && (
        <TextField label="Channel" value={channel} onChange={(name) => change({ channel: name })} />
      )}
      {motion && (
        <MotionFields piece={piece} motion={motion} change={(changed) => change({ motion: changed })} />
      )}
    </>
  );
}
