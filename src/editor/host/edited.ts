import type { Pointer } from '../desktop/viewport/pointer';
import type { EditSession } from '../session';

/** The level that is open in an editor, play tests included, for linked devices to follow and to point into. */
export interface Edited {
  session: EditSession;
  /** Only the desktop editor has one. */
  pointer?: Pointer;
}
