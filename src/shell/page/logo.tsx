import type { JSX } from 'preact';

export function Logo(): JSX.Element {
  return (
    <h1 class="logo" aria-label="Roomhop">
      {[...'Roomhop'].map((letter, index) => (
        <span key={index} aria-hidden="true" style={{ '--at': index }}>
          {letter}
        </span>
      ))}
    </h1>
  );
}
