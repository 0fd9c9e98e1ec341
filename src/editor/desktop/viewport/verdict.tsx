import type { JSX } from 'preact';
import { countCoins } from '../../../game/pieces/coin';
import { applyEdits } from '../../../level/advice/edits';
import type { Fit } from '../../../level/fit-result';
import type { Judgement } from '../../../level/judge';
import type { Trouble } from '../../../level/stand-in/rate';
import type { Proof } from '../../prover';
import { difficultyInWords } from '../../referee';
import type { Desk } from '../desk';
import { Icon } from '../icons';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function summaryOf({ seconds, jumps, course }: Fit): string {
  return `The bot finishes in ${seconds.toFixed(1)} s, with ${count(jumps.length, 'jump')} and ${count(countCoins(course), 'coin')}.`;
}

function wordsOf({ status, result, note }: Proof): [title: string, ...lines: string[]] {
  if (status === 'empty') return ['Start with the goal.', 'Choose Goal, then click a table or a couch.'];
  if (status === 'proving')
    return ['Proving…', result && !result.ok ? result.reason : 'A bot is playing your level.'];
  if (!result?.ok) return ['Not yet.', result?.reason ?? ''];
  return ['Proved.', summaryOf(result), ...(note ? [note] : []), ...result.notes];
}

/** Folded away, or they would cover the room. */
function Notes({ notes }: { notes: string[] }): JSX.Element {
  return (
    <details class="note">
      <summary>{count(notes.length, 'thing')} came out differently here</summary>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </details>
  );
}

function Judged({
  judgement,
  onShow,
}: {
  judgement: Judgement | null;
  onShow: (spot: Trouble) => void;
}): JSX.Element {
  if (!judgement) return <p class="judged">The stand-in is playing…</p>;
  const { remarks, shortcut, troubles } = judgement;
  if (remarks.length === 0)
    return <p class="judged">{difficultyInWords(judgement)} No short cut was found.</p>;
  return (
    <details class="judged">
      <summary>
        {difficultyInWords(judgement)} {shortcut && <b>There is a short cut.</b>}
      </summary>
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
      {troubles.length > 0 && <button onClick={() => onShow(troubles[0])}>Show the worst spot</button>}
    </details>
  );
}

/** Whether the level can be finished in this room, and if not, why. */
export function Verdict({ desk: { session, camera, host, tab, dialog } }: { desk: Desk }): JSX.Element {
  const [proof, [problem]] = [session.proof.value, session.problems.value];
  const status = problem ? 'failed' : proof.status;
  const [title, line, ...notes] = problem
    ? [`Line ${problem.line} of the JSON:`, problem.message]
    : wordsOf(proof);
  const need = !problem && status === 'failed' && !proof.result?.ok ? proof.result?.need : undefined;
  const advice = need && proof.result && !proof.result.ok ? proof.result.advice : undefined;
  const showNeed = (): void => {
    if (need?.place !== undefined) session.select({ type: 'place', name: need.place });
    else if (need?.route !== undefined) session.select({ type: 'route', index: need.route });
    camera.frame(need?.to ?? need?.from);
  };
  const judgement = problem ? null : session.judgement.value;
  const showTrouble = ({ route, to }: Trouble): void => {
    session.select({ type: 'route', index: route });
    camera.frame(to);
  };
  return (
    <div class={`verdict ${status}`}>
      <span class={`badge ${status}`}>
        <Icon name={status} />
      </span>
      <div role="status" aria-label="Proof">
        <p>
          <b>{title}</b> {line}
        </p>
        {notes.length > 0 && <Notes notes={notes} />}
        {status === 'proved' && <Judged judgement={judgement} onShow={showTrouble} />}
      </div>
      {status === 'empty' && <button onClick={() => (dialog.value = 'new')}>Templates</button>}
      {status === 'proved' && <button onClick={() => host.playTest({ watch: 'proof' })}>Watch</button>}
      {judgement?.shortcut && (
        <button onClick={() => host.playTest({ watch: 'shortcut' })}>Play short cut</button>
      )}
      {advice && (
        <button onClick={() => session.edit((level) => applyEdits(level, advice.edits))}>Do that</button>
      )}
      {(need?.place ?? need?.from) !== undefined && <button onClick={showNeed}>Show me</button>}
      {problem && tab.value !== 'json' && <button onClick={() => (tab.value = 'json')}>Show me</button>}
    </div>
  );
}
