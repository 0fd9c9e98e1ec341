import type { EditorReport } from '../../shell/activity';
import type { EditSession } from '../session';

export function reportOf({ layout, text, pointer, proof, act, judgement }: EditSession): EditorReport {
  const { tool, ghost } = pointer;
  const seen = ghost.value && { ok: !!ghost.value.change, words: ghost.value.words };
  const judged = judgement.value && {
    firstTry: judgement.value.firstTry,
    hasShortcut: !!judgement.value.shortcut,
  };
  return {
    course: layout.value.course,
    editor: {
      text: text.value,
      tool: tool.value,
      status: proof.value.status,
      ghost: seen,
      act: act.value,
      judged,
    },
  };
}
