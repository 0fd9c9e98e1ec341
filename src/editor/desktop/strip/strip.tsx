import { useSignal, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { laidBy } from '../../layout';
import { difficultyInWords, percentOf } from '../../referee';
import type { Desk } from '../desk';
import { Icon } from '../icons';
import type { StripRoom } from './room-strip';
import { drawSnapshot, SNAPSHOT } from './snapshot';
import { otherRoomTile, ownRoomTile, type Tile } from './tile';

function tileFor({ session, strip, host }: Desk, { id }: StripRoom): Tile {
  const [level, trial] = [session.level.value, strip.trials.value.get(id) ?? {}];
  return host.room.value.id === id
    ? ownRoomTile(level, session.proof.value, trial, session.judgement.value)
    : otherRoomTile(level, trial);
}

interface CardProps {
  desk: Desk;
  room: StripRoom;
  /** The room that the pointer or the focus is on. */
  peeked: Signal<StripRoom | null>;
}

function RoomCard({ desk, room, peeked }: CardProps): JSX.Element {
  const backdrop = desk.strip.trials.value.get(room.id)?.backdrop;
  const { status, words, notes, result, judgement } = tileFor(desk, room);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => backdrop && drawSnapshot(canvas.current!.getContext('2d')!, backdrop, laidBy(result)),
    [backdrop, result],
  );
  const [peek, unpeek] = [room, null].map((shown) => (): unknown => (peeked.value = shown));
  return (
    <li>
      <button
        aria-current={desk.host.room.value.id === room.id}
        aria-describedby={peeked.value === room && (notes.length > 0 || judgement) ? 'room-notes' : undefined}
        onClick={() => desk.goToRoom(room.id)}
        {...{ onPointerEnter: peek, onFocus: peek, onPointerLeave: unpeek, onBlur: unpeek }}
      >
        <canvas ref={canvas} {...SNAPSHOT} aria-hidden="true" />
        <span class={`badge ${status}`}>
          <Icon name={status} />
        </span>
        <span class="name">{room.name}</span> <small>{words}</small>
        {status === 'proved' && notes.length > 0 && (
          <span class="note-count">
            {notes.length} {notes.length === 1 ? 'note' : 'notes'}
          </span>
        )}
        {status === 'proved' && judgement && (
          <span class={judgement.shortcut ? 'first-try skippable' : 'first-try'}>
            {percentOf(judgement.firstTry)} {judgement.shortcut ? '· short cut' : 'first try'}
          </span>
        )}
      </button>
    </li>
  );
}

function RoomNotes({ desk, room }: { desk: Desk; room: StripRoom }): JSX.Element | null {
  const { judgement, ...tile } = tileFor(desk, room);
  const notes = [...tile.notes, ...(judgement ? [difficultyInWords(judgement), ...judgement.remarks] : [])];
  if (notes.length === 0) return null;
  return (
    <div id="room-notes" class="room-notes" role="tooltip">
      <b>{room.name}</b>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}

export function Strip({ desk }: { desk: Desk }): JSX.Element {
  const peeked = useSignal<StripRoom | null>(null);
  return (
    <div class="rooms-strip">
      <ul class="strip" aria-label="The level in every room">
        {desk.strip.rooms.map((room) => (
          <RoomCard key={room.id} {...{ desk, room, peeked }} />
        ))}
      </ul>
      {peeked.value && <RoomNotes desk={desk} room={peeked.value} />}
    </div>
  );
}
