import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { bringsPiece, groupNamed } from '../../../level/format/lookups';
import type { Desk } from '../desk';
import { Icon, type IconName } from '../icons';
import { stepsOf } from '../keys';
import { Pinned } from './labels';

/** A drag takes one step for this many pixels, up or to the right. */
const PIXELS_PER_STEP = { snapping: 14, fine: 4 };

interface HandleProps {
  desk: Desk;
  icon: IconName;
  title: string;
  step: (count: number, merge: string) => void;
}

function Handle({ desk: { session }, icon, title, step }: HandleProps): JSX.Element {
  const drag = useRef<{ from: number; steps: number } | null>(null);
  const along = ({ clientX, clientY }: PointerEvent): number => clientX - clientY;
  const onPointerDown = (event: PointerEvent): void => {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag.current = { from: along(event), steps: 0 };
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!drag.current) return;
    const pixels = PIXELS_PER_STEP[session.isSnapping.value ? 'snapping' : 'fine'];
    const steps = Math.trunc((along(event) - drag.current.from) / pixels);
    if (steps !== drag.current.steps) step(steps - drag.current.steps, icon);
    drag.current.steps = steps;
  };
  const onLostPointerCapture = (): void => {
    drag.current = null;
    session.endMerge();
  };
  return (
    <span class="handle" title={title} {...{ onPointerDown, onPointerMove, onLostPointerCapture }}>
      <Icon name={icon} />
    </span>
  );
}

/** Beside the selection, for the pointer. The keys and the property panel do the same. */
export function Handles({ desk }: { desk: Desk }): JSX.Element | null {
  const { session, camera, selectedPoint } = desk;
  const selection = session.selection.value;
  const isGroup = selection?.type === 'place' && !!groupNamed(session.level.value, selection.name);
  const isPiece = selection?.type === 'piece';
  const floats =
    selection?.type === 'place' &&
    bringsPiece(session.layout.value.anchors.get(selection.name)?.at ?? 'floor');
  if (
    !selectedPoint ||
    !(isPiece || isGroup || floats) ||
    session.pointer.tool.value !== 'select' ||
    session.pointer.ghost.value
  )
    return null;
  const { metres, degrees } = stepsOf(session);
  return (
    <Pinned at={camera.project(selectedPoint)} kind="handles">
      <Handle
        desk={desk}
        icon="raise"
        title="Drag up or down to lift (E, Q)"
        step={(count, merge) => session.lift(count * metres, merge)}
      />
      {(isPiece || isGroup) && (
        <Handle
          desk={desk}
          icon="turn"
          title="Drag sideways to turn (R)"
          step={(count, merge) => session.turn(count * degrees, merge)}
        />
      )}
      {isPiece && (
        <Handle
          desk={desk}
          icon="resize"
          title="Drag to resize ([ and ])"
          step={(count, merge) => session.resize(count * metres, count * metres, merge)}
        />
      )}
    </Pinned>
  );
}
