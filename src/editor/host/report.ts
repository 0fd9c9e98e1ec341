import type { EditorReport } from '../../shell/activity';
import type { EditSession } from '../session';

export function reportOf({ layout, text, tool, proof, ghost, act }: EditSession): EditorReport {
  const seen = ghost.value && { ok: !!ghost.value.change, words: ghost.value.words };
  return {
    course: layout.value.course,
    editor: { text: text.value, tool: tool.value, status: proof.value.status, ghost: seen, act: act.value },
  };
}
