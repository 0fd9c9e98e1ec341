import type { JSX } from 'preact';
import { peerNames } from '../../peer';
import { CodeField } from './join-card';
import type { Phone } from './phone';

export function GamesCard({ phone }: { phone: Phone }): JSX.Element {
  const { link, game, chosen, isLeftHanded } = phone;
  const names = peerNames(link.peers.value);
  return (
    <div class="card">
      <h2>Play on</h2>
      <ul>
        {link.peers.value.map((peer, at) => (
          <li key={peer.ticket.key}>
            <button aria-pressed={peer === game.value} onClick={() => (chosen.value = peer)}>
              {names[at]}
              {!peer.isHere.value && ' (away)'}
            </button>
            <button aria-label={`Unlink ${names[at]}`} onClick={() => link.unlink(peer)}>
              Unlink
            </button>
          </li>
        ))}
      </ul>
      <p>To add another game, enter its code.</p>
      <CodeField phone={phone} />
      <button aria-pressed={isLeftHanded.value} onClick={() => (isLeftHanded.value = !isLeftHanded.value)}>
        Left-handed
      </button>
    </div>
  );
}
