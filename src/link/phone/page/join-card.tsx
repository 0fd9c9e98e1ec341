import type { JSX } from 'preact';
import type { Phone } from './phone';

export function CodeField({ phone }: { phone: Phone }): JSX.Element {
  return (
    <input
      class="code"
      aria-label="Code"
      placeholder="000 000"
      inputMode="numeric"
      autoComplete="one-time-code"
      onInput={({ currentTarget: field }) => phone.join(field.value) && (field.value = '')}
    />
  );
}

export function JoinCard({ phone }: { phone: Phone }): JSX.Element {
  const { link } = phone;
  const pairing = link.pairing.value;
  if (link.isPairing) {
    return (
      <div class="card">
        {pairing.type === 'waiting' && <h2 class="words">{pairing.words}</h2>}
        <p role="status">
          {pairing.type === 'waiting'
            ? `Now confirm on the ${pairing.role}. It shows the same two words.`
            : 'Connecting…'}
        </p>
        <progress aria-label="Waiting" />
        <button onClick={() => link.cancel()}>Cancel</button>
      </div>
    );
  }
  return (
    <div class="card">
      <h2>Be the gamepad</h2>
      <p>In the game, choose “Link a device”, then “Show a code”, and enter it here.</p>
      <CodeField phone={phone} />
      {pairing.type === 'failed' && (
        <p role="alert" class="problem">
          {pairing.reason}
        </p>
      )}
      {phone.game.value && <button onClick={() => link.cancel()}>Back</button>}
    </div>
  );
}
