import { signal } from '@preact/signals';
import type { EditSession } from '../../editor/session';

/** The level that is open in an editor, for linked devices to follow and to point into. */
export const editedSession = signal<EditSession | null>(null);
