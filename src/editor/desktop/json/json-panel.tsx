import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { EditSession } from '../../session';
import type { CodeView } from './code-view';

export function JsonPanel({ session }: { session: EditSession }): JSX.Element {
  const [holder, code] = [useRef<HTMLDivElement>(null), useRef<CodeView>(null)];
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    let isOpen = true;
    import('./code-view').then(
      ({ CodeView }) => isOpen && (code.current = new CodeView(holder.current!, session)),
      () => setHasFailed(true),
    );
    return () => {
      isOpen = false;
      code.current?.dispose();
    };
  }, [session]);
  return (
    <div class="json">
      <div class="code" ref={holder} />
      {hasFailed && <p role="alert">The JSON panel could not be loaded. Check your connection.</p>}
      <ul class="problems" aria-label="Mistakes">
        {session.problems.value.map((problem, index) => (
          <li key={index}>
            <button onClick={() => code.current?.goTo(problem)}>
              <b>Line {problem.line}</b> {problem.message}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
