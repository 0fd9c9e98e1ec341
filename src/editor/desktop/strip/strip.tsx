import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Level } from '../../../level/format/schema';
import { laidBy } from '../../layout';
import type { Proof } from '../../prover';
import type { Desk } from '../desk';
import { Icon } from '../icons';
import type { StripRoom, Trial } from './room-strip';
import { drawSnapshot, SNAPSHOT } from './snapshot';

function verdictOf(level: Level, { level: tried, result }: Trial): [Proof['status'], string] {
  if (level.routes.length === 0) return ['empty', 'nothing to try'];
  if (tried !== level || !result) return ['proving', 'trying…'];
  if (result.ok) return ['proved', `proved, ${result.seconds.toFixed(0)} s`];
  const isPinnedAway = level.pinned && result.need.type === 'place' && result.need.place === undefined;
  return isPinnedAway ? ['empty', 'pinned elsewhere'] : ['failed', 'does not fit'];
}

function RoomCard({ desk, room }: { desk: Desk; room: StripRoom }): JSX.Element {
  const { session, strip, host } = desk;
  const trial = strip.trials.value.get(room.id) ?? {};
  const { backdrop, result } = trial;
  const [status, words] = verdictOf(session.level.value, trial);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => backdrop && drawSnapshot(canvas.current!.getContext('2d')!, backdrop, laidBy(result ?? null)),
    [backdrop, result],
  );
  return (
    <li>
      <button
        aria-current={host.room.value.id === room.id}
        title={status === 'failed' && !result?.ok ? result?.reason : `Edit in ${room.name}`}
        onClick={() => desk.goToRoom(room.id)}
      >
        <canvas ref={canvas} {...SNAPSHOT} aria-hidden="true" />
        <span class={`badge ${status}`}>
          <Icon name={status} />
        </span>
        <span class="name">{room.name}</span> <small>{words}</small>
      </button>
    </li>
  );
}

export function Strip({ desk }: { desk: Desk }): JSX.Element {
  return (
    <ul class="strip" aria-label="The level in every room">
      {desk.strip.rooms.map((room) => (
        <RoomCard key={room.id} desk={desk} room={room} />
      ))}
    </ul>
  );
}
