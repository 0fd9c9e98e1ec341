import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { roughLocation } from '../../../storage/location';
import type { Peer } from '../../peer';
import type { Phone } from './phone';

const LOCATING: PositionOptions = { enableHighAccuracy: false, timeout: 20_000, maximumAge: 600_000 };

function whyNot(error: GeolocationPositionError): string {
  return error.code === error.PERMISSION_DENIED
    ? 'This site is not allowed your location. Allow it in the browser’s settings, and try again.'
    : 'The phone could not find its location. Turn location on, and try again.';
}

export function RoomsCard({ phone, game }: { phone: Phone; game: Peer }): JSX.Element {
  const [locating, setLocating] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const rooms = phone.rooms.value;
  const tag = (room: string): void => {
    const finish = (why: string | null): void => {
      setLocating(null);
      setProblem(why);
    };
    // The exact place never leaves the phone.
    const onFound = ({ coords }: GeolocationPosition): void => {
      game.send({ type: 'tag', room, location: roughLocation(coords) });
      finish(null);
    };
    setLocating(room);
    navigator.geolocation.getCurrentPosition(onFound, (error) => finish(whyNot(error)), LOCATING);
  };
  return (
    <div class="card">
      <h2>Pin a room</h2>
      <p>Put a room on the {game.role}’s globe, at the place where this phone is now.</p>
      {!rooms?.length && (
        <p role="status">{rooms ? 'It has no saved rooms yet.' : `Waiting for the ${game.role}…`}</p>
      )}
      <ul>
        {rooms?.map(({ id, name, isTagged }) => (
          <li key={id}>
            <b>{name}</b>
            <button
              class={isTagged ? undefined : 'primary'}
              disabled={locating !== null}
              onClick={() => (isTagged ? game.send({ type: 'tag', room: id, location: null }) : tag(id))}
            >
              {isTagged ? 'Remove pin' : locating === id ? 'Locating…' : 'Pin it here'}
            </button>
          </li>
        ))}
      </ul>
      {problem && (
        <p role="alert" class="problem">
          {problem}
        </p>
      )}
      <p class="note">
        The place is rounded to about a kilometre. It stays on the {game.role}, and is in no file that you
        export or share.
      </p>
    </div>
  );
}
