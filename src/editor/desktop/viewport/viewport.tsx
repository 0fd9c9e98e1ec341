import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { TOOLS } from '../../tools';
import type { Desk } from '../desk';
import { Icon, type IconName } from '../icons';
import { stepsOf } from '../keys';
import { ActBar } from './act-bar';
import { Handles } from './handles';
import { Cursor, Labels } from './labels';
import { Verdict } from './verdict';

const ZOOM_PER_PIXEL = 0.0012;
/** By `deltaMode`: pixels, lines, pages. */
const WHEEL_PIXELS = [1, 33, 100];
const DRAGS = ['undecided', 'pan', 'orbit'] as const;

function Toggle({
  icon,
  label,
  state,
}: {
  icon: IconName;
  label: string;
  state: Signal<boolean>;
}): JSX.Element {
  return (
    <button aria-pressed={state.value} onClick={() => (state.value = !state.value)}>
      <Icon name={icon} /> {label}
    </button>
  );
}

function Hint({ desk: { session } }: { desk: Desk }): JSX.Element {
  const [refusal, tool] = [session.refusal.value, session.pointer.tool.value];
  const { help, needs } = TOOLS[tool];
  const advice =
    session.pointer.routeFrom.value !== null
      ? 'Now click where it leads.'
      : help + (needs === 'float' ? ' E raises it, and Q lowers it.' : '');
  return (
    <div role="alert" class="hints">
      {refusal ? <p class="hint bad">{refusal}</p> : tool !== 'select' && <p class="hint">{advice}</p>}
    </div>
  );
}

/** Lays the game's canvas exactly under an element, for as long as that is on the page. */
function followWithCanvas({ canvas, camera }: Desk, element: HTMLElement): () => void {
  const follow = (): void => {
    const { left, top, width, height } = element.getBoundingClientRect();
    for (const [name, pixels] of Object.entries({ left, top, width, height }))
      canvas.style.setProperty(name, `${pixels}px`);
    camera.aspect.value = width / height || 1;
  };
  const resizing = new ResizeObserver(follow);
  for (const watched of [element, document.documentElement]) resizing.observe(watched);
  document.documentElement.classList.add('editing');
  follow();
  return () => {
    resizing.disconnect();
    canvas.removeAttribute('style');
    document.documentElement.classList.remove('editing');
  };
}

function Picture({ desk }: { desk: Desk }): JSX.Element {
  const { pointer, session, camera } = desk;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    element.current!.focus({ focusVisible: false });
    return followWithCanvas(desk, element.current!);
  }, [desk]);
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = element.current!.getBoundingClientRect();
    pointer.moveTo((clientX - left) / width, (clientY - top) / height, false);
  };
  const onPointerDown = (event: PointerEvent): void => {
    // First, so that a field being typed in is taken before the selection changes.
    element.current!.focus({ focusVisible: false });
    element.current!.setPointerCapture(event.pointerId);
    onPointerMove(event);
    pointer.press(event.shiftKey ? 'pan' : (DRAGS[event.button] ?? 'orbit'));
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // With Shift, some systems turn the wheel sideways.
    if (event.shiftKey)
      return session.lift(-Math.sign(event.deltaY || event.deltaX) * stepsOf(session).metres, 'wheel');
    camera.zoom(
      Math.exp(ZOOM_PER_PIXEL * event.deltaY * WHEEL_PIXELS[event.deltaMode]),
      session.pointer.touch.value?.point,
    );
    pointer.aim();
  };
  const cursor =
    session.pointer.tool.value !== 'select' ? 'placing' : session.pointer.touch.value?.target ? 'over' : '';
  return (
    <div
      ref={element}
      class={`picture ${cursor}`}
      role="application"
      aria-label="The room. Arrow keys move the cursor or the selection, and Enter clicks. Press ? for all keys."
      tabIndex={0}
      {...{ onPointerMove, onPointerDown, onWheel }}
      onPointerUp={() => pointer.release()}
      onPointerLeave={() => pointer.leave()}
      onContextMenu={(event) => event.preventDefault()}
    />
  );
}

export function Viewport({ desk }: { desk: Desk }): JSX.Element {
  const { session, shows } = desk;
  return (
    <section class={desk.hasPerformanceOverlay ? 'viewport over-figures' : 'viewport'} aria-label="Room">
      <Picture desk={desk} />
      {shows.names.value && <Labels desk={desk} />}
      <Handles desk={desk} />
      <div class="view-tools" role="group" aria-label="View">
        <Toggle icon="snap" label="Snap" state={session.isSnapping} />
        <Toggle icon="route" label="Path" state={shows.path} />
        <Toggle icon="reach" label="Reach" state={shows.reach} />
        <Toggle icon="names" label="Names" state={shows.names} />
        <button
          class="apart"
          disabled={!!session.level.value.pinned}
          title="Let the rules alone lay it out, as they do for a player"
          onClick={() => session.shuffle()}
        >
          <Icon name="shuffle" /> Shuffle
        </button>
        <button
          title="Frame the selection, or the whole room (F)"
          onClick={() => desk.camera.frame(desk.selectedPoint)}
        >
          <Icon name="frame" /> Frame
        </button>
      </div>
      <ActBar desk={desk} />
      <Hint desk={desk} />
      {shows.reach.value && (
        <p class="legend">
          <i class="good" /> the hero can get here <i class="bad" /> needs platforms
        </p>
      )}
      <Verdict desk={desk} />
      <Cursor desk={desk} />
    </section>
  );
}
