import type { EditSession } from '../../editor/session';
import type { Course } from '../../game/course';

/** An editor's part of `window.roomhop.state()`. */
export interface EditorReport {
  course: Course;
  editor: {
    text: string;
    tool: string;
    status: string;
    ghost: { ok: boolean; words: string } | null;
  };
}

export function reportOf({ layout, text, tool, proof, ghost }: EditSession): EditorReport {
  const seen = ghost.value && { ok: !!ghost.value.change, words: ghost.value.words };
  return {
    course: layout.value.course,
    editor: { text: text.value, tool: tool.value, status: proof.value.status, ghost: seen },
  };
}
