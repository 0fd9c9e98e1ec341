import type { JSX } from 'preact';
import { actCount, actTitle } from '../../document/acts';
import { failingAct } from '../../layout';
import type { Desk } from '../desk';
import { useTool } from '../keys';

/** Chooses the act on show. */
export function ActBar({ desk }: { desk: Desk }): JSX.Element | null {
  const { session } = desk;
  const [level, { status, result }] = [session.level.value, session.proof.value];
  if (level.routes.length === 0) return null;
  const failing = status === 'failed' ? failingAct(level, result) : undefined;
  return (
    <div class="act-bar" role="group" aria-label="Acts">
      {Array.from({ length: actCount(level) }, (_, act) => (
        <button
          key={act}
          class={act === failing ? 'fails' : undefined}
          aria-pressed={act === session.act.value}
          title={actTitle(level, act)}
          onClick={() => session.showAct(act)}
        >
          Act {act + 1}
        </button>
      ))}
      <button
        aria-label="Add an act"
        title="Add an act (N)"
        onClick={({ detail }) => useTool(desk, 'act', detail === 0)}
      >
        +
      </button>
    </div>
  );
}
